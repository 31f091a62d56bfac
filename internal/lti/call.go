package lti

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"net/http"
	"strconv"
	"time"

	"queuelab/internal/wording"
)

const (
	callTime    = 10 * time.Second
	answerBytes = 1 << 20
	usualWait   = 2 * time.Second // Moodle takes one score in each clock second
	longestWait = 5 * time.Minute
)

var client = &http.Client{
	Timeout:       callTime,
	CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
}

// call is a request to a platform. Whoever makes one has checked that the address is the platform's.
type call struct {
	what        string // for the log, which must not get the address: that can hold a user's id
	address     string
	bearer      string
	accept      string
	contentType string
	body        []byte // makes it a POST
}

// send makes a call and decodes its JSON answer, unless into is nil.
func (t *Tool) send(ctx context.Context, c call, into any) (http.Header, error) {
	header, err := c.do(ctx, into)
	if err != nil && ctx.Err() == nil {
		t.config.Log.Warn("lti: a call failed", "for", c.what, "origin", originOf(c.address), "reason", ReasonOf(err), "status", statusOf(err))
	}
	return header, err
}

func (c call) do(ctx context.Context, into any) (http.Header, error) {
	method := http.MethodGet
	if c.body != nil {
		method = http.MethodPost
	}
	request, err := http.NewRequestWithContext(ctx, method, c.address, bytes.NewReader(c.body))
	if err != nil {
		return nil, garbled()
	}
	request.Header.Set("User-Agent", "queuelab-lti") // Canvas requires one
	request.Header.Set("Accept", c.accept)
	if c.body != nil {
		request.Header.Set("Content-Type", c.contentType)
	}
	if c.bearer != "" {
		request.Header.Set("Authorization", "Bearer "+c.bearer)
	}
	response, err := client.Do(request)
	if err != nil {
		return nil, busy(usualWait)
	}
	defer response.Body.Close()
	body, err := io.ReadAll(io.LimitReader(response.Body, answerBytes+1))
	switch {
	case err != nil:
		return nil, busy(usualWait)
	case response.StatusCode/100 != 2:
		return nil, statusError(response, body)
	case into != nil && (len(body) > answerBytes || json.Unmarshal(body, into) != nil):
		return nil, garbled()
	}
	return response.Header, nil
}

func garbled() *Error { return failure(PlatformRefused, wording.LTIPlatformGarbled) }

func statusError(response *http.Response, body []byte) *Error {
	status := response.StatusCode
	err := failure(PlatformRefused, wording.LTIPlatformRefused, wording.Number(status))
	if mayPass(status, body) {
		err = busy(retryAfter(response.Header.Get("Retry-After")))
	}
	err.status = status
	return err
}

func mayPass(status int, body []byte) bool {
	mentions := func(words string) bool { return bytes.Contains(bytes.ToLower(body), []byte(words)) }
	switch status {
	case http.StatusRequestTimeout, http.StatusConflict, http.StatusTooEarly, http.StatusTooManyRequests:
		return true
	case http.StatusBadRequest:
		return mentions("timestamp") // Canvas's way to say that a later score got there first
	case http.StatusForbidden:
		return mentions("rate limit")
	}
	return status >= 500 && status != http.StatusNotImplemented
}

func retryAfter(header string) time.Duration {
	var wait time.Duration
	if seconds, err := strconv.ParseUint(header, 10, 32); err == nil {
		wait = time.Duration(seconds) * time.Second
	} else if date, err := http.ParseTime(header); err == nil {
		wait = time.Until(date)
	}
	return min(max(wait, usualWait), longestWait)
}

// loose is a JSON value as text. Platforms write some ids and parameters as numbers.
type loose string

func (l *loose) UnmarshalJSON(data []byte) error {
	if json.Unmarshal(data, (*string)(l)) != nil {
		*l = loose(data)
	}
	return nil
}
