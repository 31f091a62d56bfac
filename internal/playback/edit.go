package playback

import (
	"slices"
	"strconv"
	"strings"

	"queuelab/internal/limits"
	"queuelab/internal/message"
	"queuelab/internal/problem"
	"queuelab/internal/queue"
	"queuelab/internal/scenario"
	"queuelab/internal/site"
	"queuelab/internal/wording"
)

// Form is what a learner submitted. Its "do" names the edit, as in "undo" or "remove-lane:2".
type Form map[string]string

// Draft is a scenario and its view, before it has run.
type Draft struct {
	scenario.Link
	View View
	// PlayTo is the last of the operations that an edit brought, which should now play through, or 0.
	PlayTo int
}

// ParseDraft reads a link. With a problem it still returns all that could be read.
func ParseDraft(raw string) (Draft, error) {
	link, err := scenario.ParseLink(raw)
	view, viewErr := ParseView(link.Params)
	if err == nil {
		err = viewErr
	}
	return Draft{Link: link, View: view}, err
}

// LocaleOr returns the locale that the link names, or else the reader's.
func (d Draft) LocaleOr(readers message.Locale) message.Locale {
	if named, known := wording.FindLocale(d.Params[site.LocaleParameter]); known {
		return named
	}
	return readers
}

// Edit returns the draft as a form changes it. Without JavaScript and with it, every button ends here.
func (d Draft) Edit(form Form) (Draft, error) {
	d.Ops, d.Lanes = slices.Clone(d.Ops), slices.Clone(d.Lanes)
	verb, argument, _ := strings.Cut(form["do"], ":")
	var err error
	switch verb {
	case "go":
		d.At, err = scenario.ParseAt(argument)
		d.HasAt = true
	case "op":
		err = d.appendOp(argument, form["value"])
	case "insert":
		err = d.insertOp(argument, form["value"])
	case "take-back":
		d.takeBack()
	case "undo":
		d.setOps(d.Ops[:max(len(d.Ops)-1, 0)])
	case "clear":
		d.setOps(nil)
	case "script", "fix":
		err = d.setScript(form[verb])
	case "theme":
		err = d.View.setTheme(argument)
	case "language":
		err = d.switchLanguage(argument, form)
	case "predict":
		d.View.Predict = !d.View.Predict
	case "add-lane":
		err = d.addLane()
	case "switch-lane", "remove-lane", "code", "reset":
		if err = d.editLane(verb, argument, form); err == nil && len(d.Ops) > limits.Operations {
			err = d.fitsInLink(d.Ops)
		}
	default:
		err = problem.New(problem.Invalid, wording.EditUnknown.With(wording.Quoted(message.Clip(verb, 40))))
	}
	return d, err
}

// switchLanguage first takes in what the form's editors hold, as a listing that is typed over must not be swapped for another.
func (d *Draft) switchLanguage(name string, form Form) error {
	language, known := scenario.ParseLanguage(name)
	if !known {
		return problem.New(problem.Invalid, scenario.UnknownLanguage(name))
	}
	for i := range d.Lanes {
		if number := strconv.Itoa(i + 1); strings.TrimSpace(form["source"+number]) != "" {
			if err := d.editLane("code", number, form); err != nil {
				return err
			}
		}
	}
	if example := exampleOf(d.Link); example >= 0 { // whose code, if it has any, is ours and has another form
		d.Lanes = slices.Clone(Examples(language)[example].Link.Lanes)
	}
	d.Language = language
	return nil
}

func (d *Draft) addLane() error {
	if len(d.Lanes) == limits.Lanes {
		return problem.New(problem.TooLarge, wording.EditTooManyLanes.With(wording.Number(limits.Lanes)))
	}
	unused := slices.IndexFunc(queue.Listings(), func(listing *queue.Listing) bool {
		return !slices.ContainsFunc(d.Lanes, func(lane scenario.Lane) bool { return lane.ID == listing.ID })
	})
	d.Lanes = append(d.Lanes, scenario.Lane{ID: queue.Listings()[max(unused, 0)].ID})
	return nil
}

func (d *Draft) editLane(verb, number string, form Form) error {
	n, err := strconv.Atoi(number)
	if err != nil || n < 1 || n > len(d.Lanes) {
		return problem.New(problem.Invalid, wording.EditNoLane.With(wording.Quoted(message.Clip(number, 40))))
	}
	lane := &d.Lanes[n-1]
	switch id := form["queue"+number]; {
	case verb == "remove-lane" && len(d.Lanes) == 1:
		return problem.New(problem.Invalid, wording.EditLastLane.With())
	case verb == "remove-lane":
		d.Lanes = slices.Delete(d.Lanes, n-1, n)
	case verb == "switch-lane" && id != "" && id != scenario.OwnLane:
		*lane = scenario.Lane{ID: id}
	case verb == "reset" && lane.ID != scenario.OwnLane:
		*lane = scenario.Lane{ID: lane.ID}
	case verb == "code":
		if found := d.setCode(lane, form["source"+number]); found != nil {
			found.Lane = n
			return found
		}
	}
	return nil
}

func (d *Draft) setCode(lane *scenario.Lane, source string) *problem.Error {
	source = strings.ReplaceAll(source, "\r\n", "\n") // as a browser submits a text box
	switch listing, found := queue.Lookup(lane.ID); {
	case len(source) > limits.SourceBytes:
		return problem.New(problem.TooLarge, wording.EditCodeTooLong.With(wording.Number(limits.SourceBytes>>10)))
	case strings.TrimSpace(source) == "":
		return problem.New(problem.Invalid, wording.EditNoCode.With())
	case found && source == listing.In(d.Language).Source:
		source = ""
	}
	lane.Code = source
	return nil
}
