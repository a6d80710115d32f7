apiVersion: 1
datasources:
  - name: Proofload
    uid: proofload
    type: influxdb
    access: proxy
    url: http://influxdb:8086
    isDefault: true
    user: grafana
    jsonData: {dbName: proofload, httpMode: GET}
    secureJsonData:
      password: $INFLUX_READ_PASSWORD
