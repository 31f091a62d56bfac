package playback

import (
	"strings"

	"queuelab/internal/scenario"
	"queuelab/internal/trace"
	"queuelab/internal/wording"
)

// Title names the scenario in a few words.
func (s *Show) Title() string {
	if example := s.Example(); example != nil {
		return example.Title
	}
	if len(s.Ops) == 0 {
		return s.laneNames()
	}
	return wording.ScenarioTitle.With(s.script(48), trace.Sentence(s.laneNames())).Plain()
}

// Description says what the scenario is, for a preview of its link.
func (s *Show) Description() string {
	lanes := trace.Sentence(s.laneNames())
	if len(s.Ops) == 0 {
		return wording.EmptyScenarioAbout.In(s.Language).With(lanes).Plain()
	}
	return wording.ScenarioAbout.In(s.Language).With(s.script(140), lanes).Plain()
}

func (s *Show) script(chars int) trace.Sentence {
	script := strings.ReplaceAll(scenario.FormatScript(s.Ops, "\n"), "\n", ", ")
	return trace.Sentence(trace.Visible(trace.Clip(script, chars)))
}

func (s *Show) laneNames() string {
	names := make([]trace.Sentence, len(s.Lanes))
	for i, lane := range s.Lanes {
		names[i] = trace.Sentence(lane.Name)
	}
	return string(wording.Together(names))
}
