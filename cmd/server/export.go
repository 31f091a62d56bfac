package main

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"queuelab/internal/export"
	"queuelab/internal/playback"
	"queuelab/internal/site"
	"queuelab/internal/source"
)

func printExport(ctx context.Context, args []string, streams console) error {
	flags := newFlags("Usage: queuelab export -format svg|html LINK\nLINK is a whole address, its query alone, or - for standard input.\n", streams)
	format := flags.String("format", "svg", "svg for a picture of the link's step, html for a page that steps offline")
	links, err := parseAnywhere(flags, args)
	switch {
	case err != nil:
		return err
	case *format != "svg" && *format != "html":
		return fmt.Errorf("the format %q is neither svg nor html", *format)
	case len(links) != 1:
		return errors.New("export takes one link; put it in quotes, as it holds & signs")
	}
	link := links[0]
	if link == "-" {
		if link, err = readFile(ctx, link, streams, source.Decode); err != nil {
			return err
		}
	}
	link = strings.TrimSpace(link)
	if !strings.Contains(link, "=") && siteOf(link).Origin == "" && !strings.HasPrefix(link, "/") {
		return fmt.Errorf("%.60q is not a link such as 'ops=enqueue+1,dequeue'", link)
	}
	scene, err := playback.OpenLink(ctx, link)
	if err != nil {
		return err
	}
	if *format == "svg" {
		_, err = streams.out.Write(export.SVG(scene))
		return err
	}
	page, err := export.NewPage(scene, siteOf(link))
	if err != nil {
		return err
	}
	return page.Render(ctx, streams.out)
}

// siteOf returns the playground that a link points to, or none for a query alone.
func siteOf(link string) site.Site {
	address, _, _ := strings.Cut(link, "?")
	address, _, _ = strings.Cut(address, "#")
	for _, route := range []string{"/embed", "/frame.svg", "/export.html", "/api/trace"} {
		address = strings.TrimSuffix(address, route)
	}
	found, _ := site.Parse(address)
	return found
}
