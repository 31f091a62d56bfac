// Package static holds the page's scripts and styles. Each file in js/pages and css/pages is
// bundled with its imports on first use, so there is no build step and a page needs one of each.
package static

import (
	"compress/gzip"
	"crypto/sha256"
	"embed"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"io/fs"
	"path"
	"strings"
	"sync"

	"queuelab/internal/message"
	"queuelab/internal/wording"

	"github.com/evanw/esbuild/pkg/api"
)

//go:embed css js
var sources embed.FS

// Asset is a bundle, ready to serve.
type Asset struct {
	Body        string
	ContentType string
	Version     string // changes with Body
	Gzipped     func() string
}

type assetKey struct {
	name   string
	locale message.Locale
}

var assets = func() map[assetKey]func() *Asset {
	entries, _ := fs.Glob(sources, "*/pages/*") // the pattern is well formed
	byKey := map[assetKey]func() *Asset{}
	for _, entry := range entries {
		for _, locale := range wording.Locales() {
			byKey[keyOf(path.Base(entry), locale)] = sync.OnceValue(func() *Asset { return bundle(entry, locale) })
		}
	}
	return byKey
}()

// HasWords reports whether a bundle differs by locale, as a script does.
func HasWords(name string) bool { return path.Ext(name) == ".js" }

func keyOf(name string, locale message.Locale) assetKey {
	if !HasWords(name) {
		locale = message.English
	}
	return assetKey{name, locale}
}

// Find returns the bundle with a name such as "playground.js", or nil.
func Find(name string, locale message.Locale) *Asset {
	if build := assets[keyOf(name, locale)]; build != nil {
		return build()
	}
	return nil
}

// Keywords returns the words of "cpp" or "java" that are coloured, in a running function as in the editor.
func Keywords(language string) []string {
	var words map[string][]string
	list, _ := sources.ReadFile("js/keywords.json") // it is embedded, and the editor's bundle holds it to JSON
	_ = json.Unmarshal(list, &words)
	return words[language]
}

// Names returns the name of every bundle.
func Names(yield func(string) bool) {
	for key := range assets {
		if key.locale == message.English && !yield(key.name) {
			return
		}
	}
}

var kinds = map[string]struct {
	loader      api.Loader
	contentType string
}{
	".js":   {api.LoaderJS, "text/javascript; charset=utf-8"},
	".json": {loader: api.LoaderJSON},
	".css":  {api.LoaderCSS, "text/css; charset=utf-8"},
}

// bundle makes a classic script, not a module: that also runs in a sandboxed frame and from a file.
func bundle(entry string, locale message.Locale) *Asset {
	result := api.Build(api.BuildOptions{
		EntryPoints: []string{entry}, Bundle: true, Format: api.FormatIIFE, Target: api.ES2022, Charset: api.CharsetUTF8,
		MinifyWhitespace: true, MinifyIdentifiers: true, MinifySyntax: true,
		Plugins: []api.Plugin{{Name: "embedded", Setup: func(build api.PluginBuild) { readEmbedded(build, locale) }}},
	})
	if len(result.Errors) > 0 {
		panic(fmt.Sprint("bundling ", entry, ": ", api.FormatMessages(result.Errors, api.FormatMessagesOptions{})))
	}
	body := result.OutputFiles[0].Contents
	sum := sha256.Sum256(body)
	return &Asset{string(body), kinds[path.Ext(entry)].contentType, hex.EncodeToString(sum[:5]), sync.OnceValue(func() string { return gzipped(body) })}
}

func gzipped(body []byte) string {
	var packed strings.Builder
	packer, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression) // fails only for an unknown level
	_, _ = packer.Write(body)                                       // into memory
	_ = packer.Close()
	return packed.String()
}

func readEmbedded(build api.PluginBuild, locale message.Locale) {
	build.OnResolve(api.OnResolveOptions{Filter: "."}, func(args api.OnResolveArgs) (api.OnResolveResult, error) {
		return api.OnResolveResult{Path: path.Join(path.Dir(args.Importer), args.Path), Namespace: "embedded"}, nil
	})
	build.OnLoad(api.OnLoadOptions{Filter: "."}, func(args api.OnLoadArgs) (api.OnLoadResult, error) {
		source, err := sources.ReadFile(args.Path)
		if err == nil && HasWords(args.Path) {
			source, err = withWords(source, locale)
		}
		return api.OnLoadResult{Contents: new(string(source)), Loader: kinds[path.Ext(args.Path)].loader}, err
	})
}
