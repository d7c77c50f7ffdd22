name: csm-functions
services:
  api:
    project: ./src/Csm.Functions
    language: dotnet
    host: function
hooks:
  postdeploy:
    posix:
      shell: sh
      run: ./infra/hooks/postdeploy.sh
      interactive: true
    windows:
      shell: pwsh
      run: ./infra/hooks/postdeploy.ps1
      interactive: true
