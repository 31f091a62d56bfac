ARG GO_IMAGE=golang:1.26

FROM ${GO_IMAGE} AS build
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY . .
ARG VERSION=dev
RUN CGO_ENABLED=0 go build -trimpath -ldflags "-s -w -X main.version=${VERSION}" -o /queuelab ./cmd/server
RUN CGO_ENABLED=0 go run ./scripts/notices ./cmd/server >/NOTICES.txt

# The binary holds its pages and writes no files, so the image needs nothing else.
FROM scratch
COPY --from=build /queuelab /NOTICES.txt /
USER 65532:65532
ENV QUEUELAB_ADDR=:8080
EXPOSE 8080
HEALTHCHECK --interval=30s --timeout=5s CMD ["/queuelab", "health"]
ENTRYPOINT ["/queuelab"]
