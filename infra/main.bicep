targetScope = 'subscription'

@description('The azd environment, which names the resource group.')
@minLength(1)
@maxLength(64)
param environmentName string

@description('A region that offers Flex Consumption.')
param location string

resource group 'Microsoft.Resources/resourceGroups@2025-04-01' = {
  name: 'rg-${environmentName}'
  location: location
  tags: { 'azd-env-name': environmentName }
}

module service 'service.bicep' = {
  scope: group
  params: { location: location }
}

output AZURE_FUNCTION_APP_NAME string = service.outputs.appName
