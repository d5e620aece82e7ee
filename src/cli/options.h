/* options.h: the one table of options, from which parsing and --help derive. */
#ifndef ALIKE_CLI_OPTIONS_H
#define ALIKE_CLI_OPTIONS_H

#include "cli/command.h"
#include "front/language.h"

typedef FlagValues Strings;

/* Part `index` of `count`, from 1. The count is 0 if the run is whole. */
typedef struct Shard {
    size_t index;
    size_t count;
} Shard;

/* An option that was not given, and has no default, is null, false or 0. */
typedef struct Options {
    const Command *command; /* Null only with `help` or `version`. */
    Strings operands;
    Settings settings;

    bool total;
    const char *method;
    bool no_refute;
    bool overflow;
    Strings lemmas;
    const char *never;
    const char *certificate;
    bool explain;

    const char *since;
    Strings only;
    size_t jobs;
    Shard shard;
    const char *fail_on;
    const char *baseline;

    size_t size;
    const char *with;
    bool classes;
    bool premises;
    size_t level;
    bool is_module;

    const char *language;
    size_t budget;
    double timeout;
    size_t memory;
    const char *format;
    const char *color;
    const char *output;
    bool help;
    bool version;
} Options;

typedef enum OptionKind {
    OPTION_FLAG,    /* bool */
    OPTION_STRING,  /* const char * */
    OPTION_STRINGS, /* Strings: the option may be repeated. */
    OPTION_CHOICE,  /* const char *: one of the words that `value` lists. */
    OPTION_SWITCH,  /* The same, but without a value it is the first word. */
    OPTION_COUNT,   /* size_t, from 1 to `most`. */
    OPTION_SECONDS, /* double */
    OPTION_SHARD,   /* Shard */
} OptionKind;

/* An option that means different things to different commands has a row for each. */
typedef struct Option {
    const char *name;
    const char *value; /* What stands for the value in --help; choices are separated by '|'. */
    OptionKind kind;
    unsigned commands;
    size_t offset; /* In Options. */
    const char *help;
    const char *initial; /* The default, as a user would write it, or null. */
    size_t most;
    char letter;
} Option;

/* It ends with a null name. */
extern const Option option_table[];

/* Fills a zeroed `options` from the arguments after the program's name. Returns what is wrong
   with them, or null. */
const char *options_parse(Options *options, size_t count, char *const *arguments);

/* True for --method normalise. */
bool options_normalise_only(const Options *options);

#endif
