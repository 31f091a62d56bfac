package server

import (
	"cmp"
	"net/http"
	"strings"

	"queuelab/internal/limits"
	"queuelab/internal/playback"
	"queuelab/internal/problem"
	"queuelab/internal/scenario"
	"queuelab/internal/wording"
)

func (s *Server) serveTrace(w http.ResponseWriter, r *http.Request) error {
	link, err := scenario.ParseLink(r.URL.RawQuery)
	if r.Method == http.MethodPost {
		link, err = readTraceRequest(r)
	}
	if err != nil {
		return err
	}
	link.HasAt = false // a trace has every step
	scene, err := s.scene(r.Context(), playback.Draft{Link: link})
	if err != nil {
		return err
	}
	if err := admitFrames(r.Context(), scene.Last); err != nil {
		return err
	}
	writeHeader(w, http.StatusOK, "application/json")
	_ = scene.WriteTrace(r.Context(), w, link.Notes) // the client has left
	return nil
}

func readTraceRequest(r *http.Request) (scenario.Link, error) {
	var body struct {
		Ops, Language string
		Lanes         []struct{ Variant, Code, Roles string }
	}
	if err := readJSON(r, &body); err != nil {
		return scenario.Link{}, err
	}
	if len(body.Lanes) > limits.Lanes {
		return scenario.Link{}, problem.New(problem.TooLarge, wording.RequestManyLanes.With(wording.Number(limits.Lanes), wording.Number(len(body.Lanes))))
	}
	var link scenario.Link
	for i, lane := range body.Lanes {
		id := cmp.Or(strings.ToLower(lane.Variant), scenario.OwnLane)
		if id == scenario.OwnLane && lane.Code == "" {
			return link, problem.New(problem.Invalid, wording.RequestLaneWithoutQueue.With(wording.Number(i+1)))
		}
		source, err := readSource(lane.Code)
		if err != nil {
			return link, err
		}
		link.Lanes = append(link.Lanes, scenario.Lane{ID: id, Code: source, Roles: lane.Roles})
	}
	script, err := scenario.ParseScriptFor(body.Ops, link.Lanes)
	if err != nil {
		return link, err
	}
	link.Ops, link.Notes = script.Ops, script.Notes
	link.SetLanguage(body.Language)
	link.Lanes = withUsualLanes(link.Lanes)
	return link, nil
}

func withUsualLanes(lanes []scenario.Lane) []scenario.Lane {
	if len(lanes) == 0 {
		return playback.KnownLanes(nil)
	}
	return lanes
}
