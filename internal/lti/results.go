package lti

import (
	"cmp"
	"context"
	"encoding/json"
	"net/url"
	"regexp"
	"strings"
)

const mostResultPages = 10

var nextPage = regexp.MustCompile(`(?i)<([^>]+)>[^<]*;\s*rel="?next\b`)

type result struct {
	User    loose       `json:"userId"`
	Score   json.Number `json:"resultScore"`
	Maximum json.Number `json:"resultMaximum"`
	Comment string      `json:"comment"`
}

// readResult fails rather than guess: an earlier grade taken for none would be lowered.
func (t *Tool) readResult(ctx context.Context, c *connection, v visit) (Score, bool, error) {
	address := extended(v.LineItem, "/results", url.Values{"user_id": {v.User}})
	for range mostResultPages { // a platform may ignore the filter
		var results []result
		request := call{what: "results", address: address, accept: "application/vnd.ims.lis.v2.resultcontainer+json"}
		header, err := t.sendAuthorized(ctx, c, resultScope, request, &results)
		if err != nil {
			return Score{}, false, err
		}
		for _, r := range results {
			if r.User == "" {
				return Score{}, false, garbled()
			}
			if string(r.User) == v.User {
				return r.score()
			}
		}
		next := nextPage.FindStringSubmatch(strings.Join(header.Values("Link"), ","))
		if next == nil {
			return Score{}, false, nil
		}
		resolved, err := must(url.Parse(address)).Parse(next[1])
		if err != nil {
			break
		}
		address = resolved.String()
	}
	return Score{}, false, garbled()
}

func (r result) score() (Score, bool, error) {
	if r.Score == "" {
		return Score{Comment: r.Comment}, false, nil
	}
	given, givenErr := r.Score.Float64()
	maximum, maximumErr := cmp.Or(r.Maximum, "1").Float64()
	if givenErr != nil || maximumErr != nil || maximum <= 0 {
		return Score{}, false, garbled()
	}
	return Score{given / maximum, r.Comment}, true, nil
}
