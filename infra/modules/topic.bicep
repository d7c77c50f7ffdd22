// The data account's events. events.bicep subscribes the app to them.

import { namesIn, roles } from '../names.bicep'

param location string

var names = namesIn(resourceGroup().id)

resource topic 'Microsoft.EventGrid/systemTopics@2025-02-15' = {
  name: names.topic
  location: location
  identity: { type: 'SystemAssigned' }
  properties: {
    source: resourceId('Microsoft.Storage/storageAccounts', names.data)
    topicType: 'Microsoft.Storage.StorageAccounts'
  }
}

resource host 'Microsoft.Storage/storageAccounts@2025-01-01' existing = {
  name: names.host
}

resource writesDeadLetters 'Microsoft.Authorization/roleAssignments@2022-04-01' = {
  name: guid(host.id, topic.id, roles.blobContributor)
  scope: host
  properties: {
    principalId: topic.identity.principalId
    principalType: 'ServicePrincipal'
    roleDefinitionId: subscriptionResourceId('Microsoft.Authorization/roleDefinitions', roles.blobContributor)
  }
}
