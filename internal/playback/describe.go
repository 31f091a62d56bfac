package playback

import (
	"strings"

	"queuelab/internal/message"
	"queuelab/internal/scenario"
	"queuelab/internal/wording"
)

// Title names the scenario in a few words.
func (s *Show) Title() message.Sentence {
	if example := s.Example(); example != nil {
		return example.Title
	}
	if len(s.Ops) == 0 {
		return s.laneNames()
	}
	return wording.ScenarioTitle.With(s.script(48), s.laneNames())
}

func (s *Show) about() message.Sentence {
	lanes := s.laneNames()
	if len(s.Ops) == 0 {
		return wording.EmptyScenarioAbout.In(s.Language).With(lanes)
	}
	return wording.ScenarioAbout.In(s.Language).With(s.script(140), lanes)
}

func (s *Show) script(chars int) message.Sentence {
	script := strings.ReplaceAll(scenario.FormatScript(s.Ops, "\n"), "\n", ", ")
	return message.Text(message.Visible(message.Clip(script, chars)))
}

func (s *Show) laneNames() message.Sentence {
	names := make([]message.Sentence, len(s.Lanes))
	for i, lane := range s.Lanes {
		names[i] = lane.Name
	}
	return wording.Together(names)
}
