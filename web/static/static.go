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

var assets = func() map[string]func() *Asset {
	entries, _ := fs.Glob(sources, "*/pages/*") // the pattern is well formed
	byName := map[string]func() *Asset{}
	for _, entry := range entries {
		byName[path.Base(entry)] = sync.OnceValue(func() *Asset { return bundle(entry) })
	}
	return byName
}()

// Find returns the bundle with a name such as "playground.js", or nil.
func Find(name string) *Asset {
	if build := assets[name]; build != nil {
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
	for name := range assets {
		if !yield(name) {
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
func bundle(entry string) *Asset {
	result := api.Build(api.BuildOptions{
		EntryPoints: []string{entry}, Bundle: true, Format: api.FormatIIFE, Target: api.ES2022, Charset: api.CharsetUTF8,
		MinifyWhitespace: true, MinifyIdentifiers: true, MinifySyntax: true,
		Plugins: []api.Plugin{{Name: "embedded", Setup: readEmbedded}},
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

func readEmbedded(build api.PluginBuild) {
	build.OnResolve(api.OnResolveOptions{Filter: "."}, func(args api.OnResolveArgs) (api.OnResolveResult, error) {
		return api.OnResolveResult{Path: path.Join(path.Dir(args.Importer), args.Path), Namespace: "embedded"}, nil
	})
	build.OnLoad(api.OnLoadOptions{Filter: "."}, func(args api.OnLoadArgs) (api.OnLoadResult, error) {
		source, err := sources.ReadFile(args.Path)
		return api.OnLoadResult{Contents: new(string(source)), Loader: kinds[path.Ext(args.Path)].loader}, err
	})
}
