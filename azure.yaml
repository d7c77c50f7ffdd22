name: csm-functions
services:
  api:
    project: ./src/Csm.Functions
    language: dotnet
    host: function
