// Package credit works out what a learner's work earns. It takes answers, operations and code, and never a score.
package credit

import (
	"slices"
	"strconv"

	"queuelab/internal/diagram"
	"queuelab/internal/playback"
	"queuelab/internal/predict"
	"queuelab/internal/trace"
)

// Share is so many right out of so many. The zero Share is nothing.
type Share struct{ Right, Of int }

// Full is the share of a task that is done.
var Full = Share{1, 1}

// Fraction returns the share from 0 to 1.
func (s Share) Fraction() float64 { return float64(s.Right) / float64(max(s.Of, 1)) }

// Choices holds the first answer to each question, under "FRAME/LANE". Lanes count from 1.
type Choices map[string]string

// Fold is the choice of the box that stands for the middle of a long queue.
const Fold = "fold"

// Predictions returns the share of a scene's questions that the choices get right.
func Predictions(scene *playback.Scene, choices Choices) (share Share) {
	for lane := range scene.Lanes {
		// A narrow picture folds the most, so it has every fold that the learner may have seen.
		narrowest := scene.Player(playback.Options{Width: 1})
		recorded := scene.Lanes[lane].Trace
		for op := scene.Timeline.At(scene.First).Op; op < scene.Timeline.At(scene.Last).Op; op++ {
			for step := range recorded.Runs[op].Steps {
				at := trace.At{Op: op + 1, Step: step + 1}
				question := predict.Ask(recorded, at)
				if question == nil {
					continue
				}
				share.Of++
				frame := scene.Timeline.Frame(at)
				choice := choices[strconv.Itoa(frame)+"/"+strconv.Itoa(lane+1)]
				if choice == question.Answer || choice == Fold && isFolded(narrowest.Frame(frame - 1).Lanes[lane].Picture, question.Answer) {
					share.Right++
				}
			}
		}
	}
	return share
}

func isFolded(picture *diagram.Layout, answer string) bool {
	boxes := slices.Clone(picture.Boxes)
	for _, row := range picture.Rows {
		boxes = append(boxes, row.Boxes...)
	}
	cell, notCell := strconv.Atoi(answer)
	return slices.ContainsFunc(boxes, func(box diagram.Box) bool {
		if box.Kind == diagram.CellFold {
			return notCell == nil && cell >= box.Index && cell < box.Index+box.Count
		}
		return box.Kind == diagram.Fold && slices.ContainsFunc(box.Nodes, func(node trace.NodeID) bool { return node.String() == answer })
	})
}
