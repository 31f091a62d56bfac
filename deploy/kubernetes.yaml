# Replicas of queuelab behind a Service. Set the image and QUEUELAB_BASE_URL, and route your ingress
# to the Service. See docs/hosting.md.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: queuelab
spec:
  replicas: 2
  selector:
    matchLabels: { app: queuelab }
  template:
    metadata:
      labels: { app: queuelab }
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "9090"
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false # they would add QUEUELAB_ variables of their own
      containers:
        - name: queuelab
          image: queuelab:VERSION # the tag that you gave this release, so that all replicas run the same one
          env:
            - { name: QUEUELAB_BASE_URL, value: "https://queues.example.edu" }
            - { name: QUEUELAB_METRICS_ADDR, value: ":9090" }
            - { name: QUEUELAB_LOG_FORMAT, value: json }
          ports:
            - { name: http, containerPort: 8080 }
            - { name: metrics, containerPort: 9090 }
          readinessProbe:
            httpGet: { path: /healthz, port: http }
          livenessProbe:
            httpGet: { path: /healthz, port: http }
            timeoutSeconds: 5
          lifecycle:
            preStop: # until the Service has stopped sending requests here; needs Kubernetes 1.30
              sleep: { seconds: 5 }
          resources:
            requests: { cpu: 500m, memory: 192Mi }
            limits: { cpu: "2", memory: 768Mi } # 10,000 sockets and the costliest requests at once
          securityContext:
            runAsNonRoot: true
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: { drop: [ALL] }
            seccompProfile: { type: RuntimeDefault }
---
apiVersion: v1
kind: Service
metadata:
  name: queuelab
spec:
  selector: { app: queuelab }
  ports:
    - { name: http, port: 80, targetPort: http }
