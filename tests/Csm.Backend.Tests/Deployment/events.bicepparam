using '../../../infra/events.bicep'
