// The post-deploy hook deploys this. The key that Event Grid needs exists only once the code runs, so main.bicep cannot.

import { blobWebhook, hostContainers, namesIn, uploads } from 'names.bicep'

var names = namesIn(resourceGroup().id)

resource app 'Microsoft.Web/sites@2024-11-01' existing = {
  name: names.app
}

resource topic 'Microsoft.EventGrid/systemTopics@2025-02-15' existing = {
  name: names.topic
}

resource subscriptions 'Microsoft.EventGrid/systemTopics/eventSubscriptions@2025-02-15' = [
  for upload in uploads: {
    parent: topic
    name: upload.container
    properties: {
      eventDeliverySchema: 'EventGridSchema'
      destination: {
        endpointType: 'WebHook'
        properties: {
          endpointUrl: format(
            'https://{0}{1}?functionName=Host.Functions.{2}&code={3}',
            app.properties.defaultHostName,
            blobWebhook,
            upload.function,
            listKeys('${app.id}/host/default', app.apiVersion).systemKeys.blobs_extension
          )
          maxEventsPerBatch: 1
        }
      }
      filter: {
        includedEventTypes: ['Microsoft.Storage.BlobCreated']
        subjectBeginsWith: '/blobServices/default/containers/${upload.container}/blobs/'
        // A block blob, once all of it is committed.
        advancedFilters: [
          { key: 'data.blobType', operatorType: 'StringIn', values: ['BlockBlob'] }
          { key: 'data.api', operatorType: 'StringIn', values: ['PutBlob', 'PutBlockList', 'CopyBlob'] }
        ]
      }
      retryPolicy: { maxDeliveryAttempts: 30, eventTimeToLiveInMinutes: 1440 }
      deadLetterWithResourceIdentity: {
        identity: { type: 'SystemAssigned' }
        deadLetterDestination: {
          endpointType: 'StorageBlob'
          properties: {
            resourceId: resourceId('Microsoft.Storage/storageAccounts', names.host)
            blobContainerName: hostContainers.deadLetters
          }
        }
      }
    }
  }
]
