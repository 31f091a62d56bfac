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

// loadLTI returns nil if the operator has not asked for LTI.
func loadLTI(chosen *settings) (*server.LTI, error) {
	missing := func(flag message.Sentence) error { return mistake(wording.LTIFlagsTogether, flag) }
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
		return parsed, mistakeIn(flag, err)
	}
	return parsed, nil
}

func writeLTIKey(ctx context.Context, args []string, streams console) error {
	flags := newFlags(ctx, wording.UsageLTIKey.With(), streams)
	names, err := parseAnywhere(flags, args)
	if err != nil {
		return err
	}
	if len(names) != 1 || names[0] == "-" {
		return mistake(wording.LTIKeyNeedsFile)
	}
	key, err := lti.GenerateKey()
	if err != nil {
		return err
	}
	name := names[0]
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if errors.Is(err, fs.ErrExist) {
		return mistake(wording.LTIKeyExists, message.Text(name))
	} else if err != nil {
		return err
	}
	_, err = file.Write(key)
	if err := errors.Join(err, file.Close()); err != nil {
		return errors.Join(err, os.Remove(name)) // half a key would stand in the way of the next try
	}
	printLine(ctx, streams.out, wording.LTIKeyWritten.With(message.Text(name)))
	return nil
}

func printInvitation(ctx context.Context, args []string, streams console) error {
	flags := newFlags(ctx, wording.UsageLTIInvite.With(), streams)
	keyFile := flags.String("lti-key", "", flags.help(wording.FlagInviteKey))
	where := siteFlag(flags, flags.help(wording.FlagInviteURL))
	addresses, err := parseAnywhere(flags, args)
	if err != nil {
		return err
	}
	if err := fillFromEnvironment(flags, nil); err != nil {
		return err
	}
	if *keyFile == "" || where.Origin == "" || len(addresses) == 0 {
		return mistake(wording.LTIInviteNeeds)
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
	printLine(ctx, streams.err, wording.LTIInvitationHelp.With())
	return nil
}
