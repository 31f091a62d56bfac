package lti

import "encoding/json"

// customParameters reads a launch's custom claim, whose values are not always strings.
type customParameters map[string]string

func (c *customParameters) UnmarshalJSON(data []byte) error {
	if string(data) == "[]" { // how PHP writes an empty map
		return nil
	}
	var values map[string]loose
	if err := json.Unmarshal(data, &values); err != nil {
		return err
	}
	*c = customParameters{}
	for name, value := range values {
		(*c)[name] = string(value)
	}
	return nil
}
