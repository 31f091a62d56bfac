ARG GO_IMAGE=golang:1.26

FROM ${GO_IMAGE} AS build
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY . .
ARG VERSION=dev
RUN CGO_ENABLED=0 go build -trimpath -ldflags "-s -w -X main.version=${VERSION}" -o /queuelab ./cmd/server

# The binary holds its pages and writes no files, so the image needs nothing else.
FROM scratch
COPY --from=build /queuelab /queuelab
USER 65532:65532
ENV QUEUELAB_ADDR=:8080
EXPOSE 8080
ENTRYPOINT ["/queuelab"]
