apiVersion: 1
providers:
  - name: Proofload
    type: file
    options: {path: /etc/grafana/boards}
