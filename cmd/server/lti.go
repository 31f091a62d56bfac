package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"

	"queuelab/internal/lti"
	"queuelab/internal/message"
	"queuelab/internal/server"
	"queuelab/internal/wording"
)

const ltiKeyUsage = `Usage: queuelab lti-key FILE

Writes a new private key for LTI 1.3, which only its owner may read. It never replaces a file.
`

const ltiInviteUsage = `Usage: queuelab lti-invite -lti-key FILE -base-url URL ISSUER [ORIGIN…]

Prints the address with which a course platform's administrator registers this server. ISSUER is
the platform's own address, such as https://moodle.example.edu. Each ORIGIN is one more that the
server may call meanwhile. The flags can be set in the environment, as for serving.
`

// loadLTI returns nil if the operator has not asked for LTI.
func loadLTI(chosen *settings) (*server.LTI, error) {
	missing := func(flag message.Sentence) error { return errors.New(wording.LTIFlagsTogether.With(flag).String()) }
	switch {
	case chosen.ltiKeyFile == "" && chosen.ltiPlatformsFile == "":
		return nil, nil
	case chosen.ltiKeyFile == "":
		return nil, missing("-lti-key")
	case chosen.ltiPlatformsFile == "":
		return nil, missing("-lti-platforms")
	case chosen.Site.Origin == "":
		return nil, missing("-base-url")
	}
	key, err := parseFlagFile("-lti-key", chosen.ltiKeyFile, lti.ParseKey)
	if err != nil {
		return nil, err
	}
	platforms, err := parseFlagFile("-lti-platforms", chosen.ltiPlatformsFile, lti.ParsePlatforms)
	return &server.LTI{Key: key, Platforms: platforms}, err
}

// parseFlagFile names the flag and not its value: that may be a key, given in place of its file's name.
func parseFlagFile[T any](flag, name string, parse func([]byte) (T, error)) (parsed T, err error) {
	saved, err := os.ReadFile(name)
	if unopened, found := errors.AsType[*fs.PathError](err); found {
		err = unopened.Err
	} else if err == nil {
		parsed, err = parse(saved)
	}
	if err != nil {
		return parsed, fmt.Errorf("%s: %w", flag, err)
	}
	return parsed, nil
}

func writeLTIKey(_ context.Context, args []string, streams console) error {
	flags := newFlags(ltiKeyUsage, streams)
	flags.Usage = func() { fmt.Fprint(flags.Output(), ltiKeyUsage) }
	names, err := parseAnywhere(flags, args)
	if err != nil {
		return err
	}
	if len(names) != 1 || names[0] == "-" {
		return errors.New(wording.LTIKeyNeedsFile.String())
	}
	key, err := lti.GenerateKey()
	if err != nil {
		return err
	}
	name := names[0]
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if errors.Is(err, fs.ErrExist) {
		return errors.New(wording.LTIKeyExists.With(message.Text(name)).String())
	} else if err != nil {
		return err
	}
	_, err = file.Write(key)
	if err := errors.Join(err, file.Close()); err != nil {
		return errors.Join(err, os.Remove(name)) // half a key would stand in the way of the next try
	}
	fmt.Fprintln(streams.out, wording.LTIKeyWritten.With(message.Text(name)))
	return nil
}

func printInvitation(_ context.Context, args []string, streams console) error {
	flags := newFlags(ltiInviteUsage, streams)
	keyFile := flags.String("lti-key", "", "the `FILE` of the server's key")
	where := siteFlag(flags, "the server's public `URL`")
	addresses, err := parseAnywhere(flags, args)
	if err != nil {
		return err
	}
	if err := fillFromEnvironment(flags, nil); err != nil {
		return err
	}
	if *keyFile == "" || where.Origin == "" || len(addresses) == 0 {
		return errors.New(wording.LTIInviteNeeds.String())
	}
	key, err := parseFlagFile("-lti-key", *keyFile, lti.ParseKey)
	if err != nil {
		return err
	}
	invitation, err := lti.Invite(key, *where, addresses[0], addresses[1:]...)
	if err != nil {
		return err
	}
	fmt.Fprintln(streams.out, invitation)
	fmt.Fprintln(streams.err, wording.LTIInvitationHelp)
	return nil
}
