#include "cli/options.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#define LONGEST_TIMEOUT 1e8

/* The arguments that are still to be read. */
typedef struct Cursor {
    char *const *next;
    char *const *end;
} Cursor;

static bool is_choice(const char *choices, const char *word)
{
    return !strchr(word, '|') && strstr(text_format("|%s|", choices), text_format("|%s|", word));
}

/* Reads a positive number, and returns what follows it; or null. */
static const char *read_count(const char *text, size_t *count)
{
    if (!isdigit((unsigned char)text[0]))
        return NULL;
    char *rest = NULL;
    errno = 0;
    *count = strtoul(text, &rest, 10);
    return errno == 0 && *count > 0 ? rest : NULL;
}

static bool read_whole_count(const char *text, size_t most, size_t *count)
{
    const char *rest = read_count(text, count);
    return rest && *rest == '\0' && (most == 0 || *count <= most);
}

static bool read_seconds(const char *text, double *seconds)
{
    char *rest = NULL;
    *seconds = strtod(text, &rest);
    return rest != text && *rest == '\0' && *seconds >= 0 && *seconds <= LONGEST_TIMEOUT;
}

static bool read_shard(const char *text, Shard *shard)
{
    const char *rest = read_count(text, &shard->index);
    return rest && *rest == '/' && read_whole_count(rest + 1, INT32_MAX, &shard->count)
           && shard->index <= shard->count;
}

/* Stores a value. Returns null, or what the option takes if it does not take that. */
static const char *store(Options *options, const Option *option, const char *value)
{
    void *field = (char *)options + option->offset;
    switch (option->kind) {
    case OPTION_FLAG:
        *(bool *)field = true;
        return value ? "no value" : NULL;
    case OPTION_STRING:
        *(const char **)field = value;
        return *value ? NULL : option->value;
    case OPTION_STRINGS:
        VECTOR_PUSH((Strings *)field, value);
        return *value ? NULL : option->value;
    case OPTION_CHOICE:
    case OPTION_SWITCH:
        *(const char **)field = value;
        return is_choice(option->value, value) ? NULL : option->value;
    case OPTION_COUNT:
        if (read_whole_count(value, option->most, field))
            return NULL;
        return option->most ? text_format("a whole number from 1 to %zu", option->most)
                            : "a positive whole number";
    case OPTION_SECONDS:
        return read_seconds(value, field) ? NULL : "a number of seconds";
    case OPTION_SHARD:
        return read_shard(value, field) ? NULL : "I/N, with I from 1 to N";
    }
    abort();
}

/* A claim such as '-x = y' is an operand, and so is "-". */
static bool is_option(const char *argument)
{
    return argument[0] == '-' && argument[1] != '\0'
           && (argument[1] == '-' || !strchr(argument, ' '));
}

/* The value in "--name=value" or "-jvalue", or null. */
static const char *attached_value(const char *argument)
{
    if (argument[1] != '-')
        return argument[2] ? argument + 2 : NULL;
    const char *equals = strchr(argument, '=');
    return equals ? equals + 1 : NULL;
}

static const Option *find_option(const char *argument, unsigned commands)
{
    size_t length = strcspn(argument + 2, "=");
    for (const Option *option = option_table; option->name; option++) {
        bool named = argument[1] == '-' ? strlen(option->name) == length
                                              && strncmp(option->name, argument + 2, length) == 0
                                        : option->letter == argument[1];
        if (named && (option->commands & commands))
            return option;
    }
    return NULL;
}

/* The value of an option that has none attached, or null. */
static const char *separate_value(const Option *option, Cursor *cursor)
{
    const char *next = cursor->next < cursor->end ? *cursor->next : NULL;
    if (option->kind == OPTION_FLAG)
        return NULL;
    if (option->kind == OPTION_SWITCH && !(next && is_choice(option->value, next)))
        return text_format("%.*s", (int)strcspn(option->value, "|"), option->value);
    /* In "-o --total" the value was forgotten. */
    if (!next || (strncmp(next, "--", 2) == 0 && find_option(next, FOR_ALL)))
        return NULL;
    return *cursor->next++;
}

static const char *parse_option(Options *options, const char *argument, Cursor *cursor)
{
    const Command *command = options->command;
    const Option *option = find_option(argument, command ? command->bit : FOR_ALL);
    if (!option) {
        option = find_option(argument, FOR_ALL);
        return option && command
                   ? text_format("--%s does not apply to %s", option->name, command->name)
                   : text_format("unknown option '%s'", argument);
    }
    const char *value = attached_value(argument);
    if (!value)
        value = separate_value(option, cursor);
    if (!value && option->kind != OPTION_FLAG)
        return text_format("%s needs a value: %s", argument, option->value);
    const char *wanted = store(options, option, value);
    return wanted ? text_format("--%s takes %s, not '%s'", option->name, wanted, value) : NULL;
}

static const char *parse_command(Options *options, Cursor *cursor)
{
    if (cursor->next < cursor->end && strcmp(*cursor->next, "help") == 0) {
        options->help = true;
        cursor->next++;
    }
    if (cursor->next == cursor->end || is_option(*cursor->next))
        return NULL;
    const char *name = *cursor->next++;
    options->command = command_named(name);
    if (!options->command)
        return text_format("unknown command '%s'", name);
    for (const Option *option = option_table; option->name; option++)
        if (option->initial && (option->commands & options->command->bit))
            store(options, option, option->initial);
    return NULL;
}

static size_t count_standard_inputs(const Strings *paths)
{
    size_t count = 0;
    for (size_t i = 0; i < paths->count; i++)
        count += strcmp(paths->items[i], "-") == 0;
    return count;
}

static const char *check_operands(const Options *options)
{
    const Command *command = options->command;
    if (!command)
        return "a command comes first";
    /* With --since, the operands of diff are any number of paths. */
    if (options->since)
        return count_standard_inputs(&options->operands) ? "--since cannot read standard input"
                                                         : NULL;
    if (options->operands.count < command->fewest_operands)
        return text_format("%s needs %s", command->name, command->operands);
    if (options->operands.count > command->most_operands)
        return text_format("%s takes %s, so '%s' is one too many; a term needs quotes",
                           command->name, command->operands,
                           options->operands.items[command->most_operands]);
    size_t readers = count_standard_inputs(&options->operands)
                     + count_standard_inputs(&options->lemmas)
                     + (options->baseline && strcmp(options->baseline, "-") == 0);
    if (readers > 1)
        return "standard input can be read only once";
    return NULL;
}

const char *options_parse(Options *options, size_t count, char *const *arguments)
{
    Cursor cursor = {arguments, arguments + count};
    const char *error = parse_command(options, &cursor);
    bool operands_only = false;
    while (!error && cursor.next < cursor.end) {
        const char *argument = *cursor.next++;
        if (operands_only || !is_option(argument))
            VECTOR_PUSH(&options->operands, argument);
        else if (strcmp(argument, "--") == 0)
            operands_only = true;
        else
            error = parse_option(options, argument, &cursor);
    }
    return error || options->help || options->version ? error : check_operands(options);
}

bool options_normalise_only(const Options *options)
{
    return options->method && strcmp(options->method, "normalise") == 0;
}
