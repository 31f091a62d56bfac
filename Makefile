# `make help` lists the targets.

VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo dev)
GOLANGCI_LINT ?= go run github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
BINARY := .cache/queuelab
# Stands for a finished `npm ci`, and as a module boundary keeps Go's tools out of node_modules.
NPM_PACKAGES := node_modules/go.mod

# Debian puts nginx here, off an ordinary user's PATH.
export PATH := $(PATH):/usr/sbin

.PHONY: help build test test-go test-browser race soak lint lint-go lint-generated lint-web generate format bench dist dist-test image-test clean

help: ## List the targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "%-14s %s\n", $$1, $$2 }' $(MAKEFILE_LIST)

build: ## Build .cache/queuelab
	go build -ldflags "-X main.version=$(VERSION)" -o $(BINARY) ./cmd/server

test: test-go test-browser ## Run every test, fetching what the tests need

test-go: ## Run the Go tests
	@scripts/need.sh asan valgrind jdk rsvg-convert nginx
	go test ./...

test-browser: build $(NPM_PACKAGES) ## Run the browser tests; ARGS goes to Playwright
	@scripts/need.sh browser firefox chinese-font rsvg-convert nginx openssl
	npx playwright test $(ARGS)

# The sweeps of internal/diagram use one goroutine for each picture, and take minutes under the detector.
# What requests share of that package is raced by the tests of playback and server.
race: ## Run the Go tests under the race detector
	@scripts/need.sh asan valgrind jdk rsvg-convert nginx
	go test -race -timeout 30m $$(go list ./... | grep -v /internal/diagram)

soak: ## Run the property tests on many new cases (some 20 minutes)
	RAPID_CHECKS=3000 go test -timeout 60m ./internal/diagram ./internal/message ./internal/playback ./internal/scenario

lint: lint-go lint-generated lint-web ## Run every linter

lint-go:
	go vet ./...
	go mod tidy -diff
	$(GOLANGCI_LINT) run

lint-generated:
	scripts/check-generated.sh

lint-web: $(NPM_PACKAGES)
	npx biome ci --error-on-warnings
	npx tsc

generate: ## Compile the templ templates to Go, and bring the translators' catalogues into step
	go tool templ generate
	go run ./scripts/catalogue

format: $(NPM_PACKAGES) ## Format Go, templates, scripts and styles
	go tool templ fmt web
	go tool templ generate
	$(GOLANGCI_LINT) fmt
	npx biome check --write --linter-enabled=false

bench: build ## Measure the server beside its baselines (Linux, some 5 minutes); ONLY picks parts
	@scripts/need.sh dot
	@go run ./bench/server -binary $(BINARY) -only '$(ONLY)'

dist: ## Build release archives and their checksums in dist/
	scripts/dist.sh "$(VERSION)"

dist-test: dist ## Start the Linux archive's binary, and one installed from a fresh clone, in an empty folder
	scripts/try-dist.sh

image-test: ## Build the Dockerfile with buildah and start the image
	scripts/try-image.sh

clean: ## Remove what the other targets made
	rm -rf .cache dist node_modules playwright-report test-results

$(NPM_PACKAGES): package.json package-lock.json
	@scripts/need.sh node
	npm ci --no-audit --no-fund
	echo 'module node_modules' > $@
