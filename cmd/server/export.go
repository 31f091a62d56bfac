package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"queuelab/internal/export"
	"queuelab/internal/playback"
	"queuelab/internal/problem"
	"queuelab/internal/site"
	"queuelab/internal/source"
	"queuelab/internal/wording"
)

func printExport(ctx context.Context, args []string, streams console) error {
	flags := newFlags(ctx, wording.UsageExport.With(), streams)
	format := flags.String("format", "svg", flags.help(wording.FlagExportFormat))
	links, err := parseAnywhere(flags, args)
	switch {
	case err != nil:
		return err
	case *format != "svg" && *format != "html":
		return mistake(wording.CommandExportFormat, wording.Quoted(*format))
	case len(links) != 1:
		return mistake(wording.CommandOneLink)
	}
	link := links[0]
	if link == "-" {
		if link, err = readFile(ctx, link, streams, source.Decode); err != nil {
			return err
		}
	}
	link = strings.TrimSpace(link)
	if !strings.Contains(link, "=") && siteOf(link).Origin == "" && !strings.HasPrefix(link, "/") {
		return mistake(wording.CommandNotALink, wording.Quoted(fmt.Sprintf("%.60s", link)))
	}
	draft, err := playback.ParseDraft(link)
	if err == nil {
		err = writeExport(ctx, streams.out, draft, *format, siteOf(link))
	}
	if found := problem.As(err); found != nil {
		return errors.New(found.Sentence().Plain(draft.LocaleOr(flags.locale)))
	}
	return err
}

func writeExport(ctx context.Context, out io.Writer, draft playback.Draft, format string, where site.Site) error {
	scene, err := playback.Open(ctx, draft)
	if err != nil {
		return err
	}
	if format == "svg" {
		_, err = out.Write(export.SVG(scene))
		return err
	}
	page, err := export.NewPage(scene, where)
	if err != nil {
		return err
	}
	return page.Render(ctx, out)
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
