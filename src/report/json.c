#include "report/json.h"

#include "report/escape.h"
#include "report/report.h"

#include <string.h>

/* Enough for a time in milliseconds, and few enough to hide binary fractions. */
#define DIGITS 12

static void leave_to_collector(void *block)
{
    (void)block;
}

void json_prepare(void)
{
    json_set_alloc_funcs(memory_alloc, leave_to_collector);
    json_object_seed(1); /* Else it reads /dev/urandom. */
}

json_t *json_text(const char *text)
{
    json_t *string = json_string(text);
    return string ? string : json_string(escape_lines(text));
}

/* Writing. */

static void put_text(json_t *object, const char *key, const char *text)
{
    if (text)
        json_object_set_new_nocheck(object, key, json_text(text));
}

static void put_count(json_t *object, const char *key, uint64_t count)
{
    json_object_set_new_nocheck(object, key, json_integer((json_int_t)count));
}

static void put_milliseconds(json_t *object, const char *key, double seconds)
{
    uint64_t microseconds = (uint64_t)(seconds * 1e6);
    json_object_set_new_nocheck(object, key, json_real((double)microseconds / 1e3));
}

static void put_fields(json_t *object, const char *key, const Fields *fields)
{
    json_t *members = json_object();
    for (size_t i = 0; i < fields->count; i++)
        put_text(members, escape_line(fields->items[i].name), fields->items[i].value);
    json_object_set_new_nocheck(object, key, members);
}

static void put_phrases(json_t *object, const char *key, const Phrases *phrases)
{
    if (phrases->count == 0)
        return;
    json_t *items = json_array();
    for (size_t i = 0; i < phrases->count; i++)
        json_array_append_new(items, json_text(phrases->items[i]));
    json_object_set_new_nocheck(object, key, items);
}

static void put_operands(json_t *object, const Operands *operands)
{
    json_t *members = json_object();
    put_text(members, "test", operands->test);
    put_text(members, "operator", operands->sign);
    put_text(members, "left", operands->left);
    put_text(members, "right", operands->right);
    json_object_set_new(object, "operands", members);
}

static void put_refutation(json_t *object, const char *key, const Refutation *refutation)
{
    json_t *members = json_object();
    put_text(members, "instance", refutation->instance);
    put_fields(members, "inputs", &refutation->inputs);
    put_phrases(members, "arguments", &refutation->arguments);
    put_text(members, "left", refutation->left);
    put_text(members, "right", refutation->right);
    if (refutation->operands)
        put_operands(members, refutation->operands);
    if (refutation->trivial)
        json_object_set_new(members, "trivial", json_true());
    put_text(members, "value", refutation->value);
    put_phrases(members, "script", &refutation->script);
    put_text(members, "lazier", lazier_name(refutation->lazier));
    json_object_set_new(object, key, members);
}

static void put_axioms(json_t *object, const Ruling *ruling)
{
    if (ruling->axioms.count == 0)
        return;
    json_t *items = json_array();
    for (size_t i = 0; i < ruling->axioms.count; i++) {
        const Axiom *axiom = &ruling->axioms.items[i];
        json_t *members = json_object();
        put_text(members, "name", axiom->name);
        put_text(members, "statement", axiom->statement);
        put_fields(members, "variables", &axiom->variables);
        put_fields(members, "total_variables", &axiom->total_variables);
        json_array_append_new(items, members);
    }
    json_object_set_new(object, "axioms", items);
}

static void put_origin(json_t *object, const Origin *origin)
{
    json_t *members = json_object();
    put_count(members, "index", origin->shard);
    put_count(members, "count", origin->shards);
    put_count(members, "position", origin->position);
    put_count(members, "claims", origin->rulings);
    put_text(members, "run", origin->run);
    put_text(members, "definitions", origin->definitions);
    json_object_set_new(object, "shard", members);
}

static void put_law(json_t *object, const Ruling *ruling)
{
    json_t *members = json_object();
    put_text(members, "instance", ruling->law->instance);
    put_text(members, "title", ruling->law->title);
    put_count(members, "count", ruling->laws);
    json_object_set_new(object, "law", members);
}

static void put_details(json_t *object, const Ruling *ruling)
{
    if (ruling->law)
        put_law(object, ruling);
    put_text(object, "stated", expectation_name(ruling->stated));
    if (ruling->revision != REVISION_NONE)
        put_text(object, "revision",
                 ruling->revision == REVISION_CHANGED ? "changed" : "unchanged");
    put_text(object, "scope", ruling->total_scope ? "total" : "lazy");
    put_text(object, "equality", ruling->equality ? ruling->equality : ruling_core_equality);
    put_text(object, "replacement_not_shown", ruling->irreplaceable);
    put_text(object, "instance", ruling->instance);
    put_fields(object, "variables", &ruling->variables);
    put_count(object, "steps", ruling->steps);
    put_count(object, "end_line", ruling->end.line);
    put_count(object, "end_column", ruling->end.column);
    put_milliseconds(object, "checking_ms", ruling->checking_seconds);
    if (ruling->refutation)
        put_refutation(object, "counterexample", ruling->refutation);
    if (ruling->overflow)
        put_refutation(object, "overflow", ruling->overflow);
    put_phrases(object, "assumptions", &ruling->assumptions);
    put_phrases(object, "uninterpreted", &ruling->uninterpreted);
    put_axioms(object, ruling);
    put_phrases(object, "trusted", &ruling->trusted);
    put_text(object, "reason", ruling->reason);
    put_text(object, "cause", ruling->reason ? cause_name(ruling->cause) : NULL);
    put_text(object, "stuck", ruling->stuck);
    put_phrases(object, "stuck_variables", &ruling->stuck_variables);
    put_text(object, "proof", ruling->proof);
    if (ruling->cached)
        json_object_set_new(object, "cached", json_true());
}

const char *ruling_to_json(const Ruling *ruling)
{
    json_prepare();
    json_t *object = json_object();
    put_text(object, "name", ruling->name);
    put_text(object, "file", ruling->file);
    put_count(object, "line", ruling->position.line);
    put_count(object, "column", ruling->position.column);
    put_text(object, "claim", ruling->claim);
    put_text(object, "lazy", answer_name(ruling->lazy));
    put_text(object, "total", answer_name(ruling->total));
    json_object_set_new(object, "ok", json_boolean(ruling_standing(ruling) == STANDING_AS_STATED));
    put_milliseconds(object, "ms", ruling->seconds);
    put_text(object, "error", ruling->error);
    if (!ruling->error)
        put_details(object, ruling);
    put_text(object, "package", ruling->package);
    if (ruling->unpaired) {
        put_phrases(object, "added", &ruling->unpaired->added);
        put_phrases(object, "removed", &ruling->unpaired->removed);
    }
    put_text(object, "baseline", change_name(ruling->change));
    put_text(object, "excused", excuse_name(ruling->excuse));
    if (ruling->origin.shards)
        put_origin(object, &ruling->origin);
    return json_dumps(object, JSON_REAL_PRECISION(DIGITS));
}

static void add_object(const Report *report, Text *out, const Ruling *ruling)
{
    Ruling line = *ruling;
    line.unpaired = report->count == 1 ? report->unpaired : NULL;
    text_add(out, ruling_to_json(&line));
    text_add_char(out, '\n');
}

const Format format_json = {"json", .add = add_object};

/* Reading. Each function notes in `*bad` a key whose value is missing or wrong. */

static const char *get_text(const json_t *object, const char *key, const char **bad)
{
    const char *text = json_string_value(json_object_get(object, key));
    if (!text)
        *bad = key;
    return text ? text : "";
}

static const char *get_optional_text(const json_t *object, const char *key, const char **bad)
{
    return json_object_get(object, key) ? get_text(object, key, bad) : NULL;
}

static size_t get_count(const json_t *object, const char *key, const char **bad)
{
    const json_t *value = json_object_get(object, key);
    if (!json_is_integer(value) || json_integer_value(value) < 0)
        *bad = key;
    return (size_t)json_integer_value(value);
}

/* Half a microsecond more, so that writing it again gives the same digits. */
static double get_seconds(const json_t *object, const char *key)
{
    double milliseconds = json_number_value(json_object_get(object, key));
    return milliseconds > 0 && milliseconds < 1e12 ? milliseconds / 1e3 + 5e-7 : 0;
}

static Answer get_answer(const json_t *object, const char *key, const char **bad)
{
    const char *word = get_text(object, key, bad);
    for (Answer answer = ANSWER_UNTRIED; answer <= ANSWER_REFUTED; answer++)
        if (strcmp(word, answer_name(answer)) == 0)
            return answer;
    *bad = key;
    return ANSWER_UNTRIED;
}

static Expectation get_expectation(const json_t *object, const char *key, const char **bad)
{
    const char *word = get_text(object, key, bad);
    for (Expectation stated = EXPECT_LAW; stated <= EXPECT_NONLAW; stated++)
        if (strcmp(word, expectation_name(stated)) == 0)
            return stated;
    *bad = key;
    return EXPECT_LAW;
}

/* Version 1.0.0 wrote no cause, and worded its limits like this. */
static Cause cause_from_reason(const char *reason)
{
    static const struct {
        const char *start;
        Cause cause;
    } limits[] = {{"the budget of", CAUSE_BUDGET},      {"no method found", CAUSE_BUDGET},
                  {"the time limit", CAUSE_TIME},       {"the stack ran out", CAUSE_MEMORY},
                  {"the memory ran out", CAUSE_MEMORY}, {"memory ran out", CAUSE_MEMORY}};
    for (size_t i = 0; reason && i < COUNT_OF(limits); i++)
        if (strncmp(reason, limits[i].start, strlen(limits[i].start)) == 0)
            return limits[i].cause;
    return CAUSE_UNSUPPORTED;
}

static Cause get_cause(const json_t *object, const char *reason, const char **bad)
{
    const char *word = get_optional_text(object, "cause", bad);
    if (!word)
        return cause_from_reason(reason);
    for (Cause cause = CAUSE_UNSUPPORTED; cause <= CAUSE_MEMORY; cause++)
        if (strcmp(word, cause_name(cause)) == 0)
            return cause;
    *bad = "cause";
    return CAUSE_UNSUPPORTED;
}

static Fields get_fields(const json_t *object, const char *key, const char **bad)
{
    Fields fields = {0};
    json_t *members = json_object_get(object, key);
    if (!json_is_object(members))
        *bad = key;
    for (void *at = json_object_iter(members); at; at = json_object_iter_next(members, at)) {
        const char *name = text_format("%s", json_object_iter_key(at));
        VECTOR_PUSH(&fields, (Field){name, get_text(members, name, bad)});
    }
    return fields;
}

static Phrases get_phrases(const json_t *object, const char *key, const char **bad)
{
    Phrases phrases = {0};
    const json_t *items = json_object_get(object, key);
    for (size_t i = 0; i < json_array_size(items); i++) {
        const char *text = json_string_value(json_array_get(items, i));
        if (text)
            VECTOR_PUSH(&phrases, text);
        else
            *bad = key;
    }
    return phrases;
}

static const Operands *get_operands(const json_t *members, const char **bad)
{
    if (!members)
        return NULL;
    Operands *operands = NEW(Operands);
    operands->test = get_optional_text(members, "test", bad);
    operands->sign = get_text(members, "operator", bad);
    operands->left = get_text(members, "left", bad);
    operands->right = get_text(members, "right", bad);
    return operands;
}

static const Refutation *get_refutation(const json_t *members, const char **bad)
{
    if (!members)
        return NULL;
    Refutation *refutation = NEW(Refutation);
    refutation->instance = get_optional_text(members, "instance", bad);
    refutation->inputs = get_fields(members, "inputs", bad);
    refutation->arguments = get_phrases(members, "arguments", bad);
    refutation->left = get_text(members, "left", bad);
    refutation->right = get_text(members, "right", bad);
    refutation->operands = get_operands(json_object_get(members, "operands"), bad);
    refutation->trivial = json_is_true(json_object_get(members, "trivial"));
    refutation->value = get_optional_text(members, "value", bad);
    refutation->script = get_phrases(members, "script", bad);
    const char *lazier = get_optional_text(members, "lazier", bad);
    if (lazier)
        refutation->lazier = strcmp(lazier, lazier_name(LAZIER_OLD)) == 0 ? LAZIER_OLD : LAZIER_NEW;
    return refutation;
}

static void get_axioms(Ruling *ruling, const json_t *items, const char **bad)
{
    if (items && !json_is_array(items))
        *bad = "axioms";
    for (size_t i = 0; i < json_array_size(items); i++) {
        const json_t *members = json_array_get(items, i);
        Axiom axiom = {.name = get_text(members, "name", bad)};
        axiom.statement = get_text(members, "statement", bad);
        axiom.variables = get_fields(members, "variables", bad);
        axiom.total_variables = get_fields(members, "total_variables", bad);
        VECTOR_PUSH(&ruling->axioms, axiom);
    }
}

static Origin get_origin(const json_t *members, const char **bad)
{
    Origin origin = {0};
    if (!members)
        return origin;
    origin.shard = get_count(members, "index", bad);
    origin.shards = get_count(members, "count", bad);
    origin.position = get_count(members, "position", bad);
    origin.rulings = get_count(members, "claims", bad);
    origin.run = get_text(members, "run", bad);
    origin.definitions = get_optional_text(members, "definitions", bad);
    if (origin.shard == 0 || origin.shard > origin.shards || origin.position >= origin.rulings)
        *bad = "shard";
    return origin;
}

static void get_law(Ruling *ruling, const json_t *members, const char **bad)
{
    if (!members)
        return;
    InstanceLaw *law = NEW(InstanceLaw);
    law->instance = get_text(members, "instance", bad);
    law->title = get_text(members, "title", bad);
    ruling->law = law;
    ruling->laws = get_count(members, "count", bad);
}

static void get_statement(Ruling *ruling, const json_t *object, const char **bad)
{
    ruling->stated = get_expectation(object, "stated", bad);
    const char *scope = get_text(object, "scope", bad);
    ruling->total_scope = strcmp(scope, "total") == 0;
    if (!ruling->total_scope && strcmp(scope, "lazy") != 0)
        *bad = "scope";
}

static void get_details(Ruling *ruling, const json_t *object, const char **bad)
{
    get_statement(ruling, object, bad);
    get_law(ruling, json_object_get(object, "law"), bad);
    ruling->package = get_optional_text(object, "package", bad);
    const char *equality = get_text(object, "equality", bad);
    ruling->equality = strcmp(equality, ruling_core_equality) == 0 ? NULL : equality;
    ruling->irreplaceable = get_optional_text(object, "replacement_not_shown", bad);
    ruling->instance = get_optional_text(object, "instance", bad);
    ruling->variables = get_fields(object, "variables", bad);
    ruling->steps = get_count(object, "steps", bad);
    if (json_object_get(object, "end_line"))
        ruling->end =
            (Position){get_count(object, "end_line", bad), get_count(object, "end_column", bad)};
    ruling->checking_seconds = get_seconds(object, "checking_ms");
    ruling->refutation = get_refutation(json_object_get(object, "counterexample"), bad);
    ruling->overflow = get_refutation(json_object_get(object, "overflow"), bad);
    ruling->assumptions = get_phrases(object, "assumptions", bad);
    ruling->uninterpreted = get_phrases(object, "uninterpreted", bad);
    get_axioms(ruling, json_object_get(object, "axioms"), bad);
    ruling->trusted = get_phrases(object, "trusted", bad);
    ruling->reason = get_optional_text(object, "reason", bad);
    ruling->cause = get_cause(object, ruling->reason, bad);
    ruling->stuck = get_optional_text(object, "stuck", bad);
    ruling->stuck_variables = get_phrases(object, "stuck_variables", bad);
    ruling->proof = get_optional_text(object, "proof", bad);
    const char *revision = get_optional_text(object, "revision", bad);
    if (revision)
        ruling->revision = strcmp(revision, "changed") == 0 ? REVISION_CHANGED : REVISION_UNCHANGED;
    ruling->cached = json_is_true(json_object_get(object, "cached"));
}

Ruling *ruling_outline_from_json(const json_t *object, const char **bad)
{
    Ruling *ruling = NEW(Ruling);
    ruling->error = get_optional_text(object, "error", bad);
    if (!ruling->error) {
        get_statement(ruling, object, bad);
        ruling->total = get_answer(object, "total", bad);
        ruling->lazy = get_answer(object, "lazy", bad);
    }
    const char *claim = get_optional_text(object, "claim", bad);
    ruling->claim = claim ? claim : "";
    ruling->file = get_text(object, "file", bad);
    ruling->name = get_text(object, "name", bad);
    return ruling;
}

Ruling *ruling_from_json(const char *line, size_t length, const char **problem)
{
    json_prepare();
    json_error_t error;
    const json_t *object = json_loadb(line, length, 0, &error);
    if (!object) {
        *problem = text_format("%s", escape_line(error.text));
        return NULL;
    }
    const char *bad = NULL;
    Ruling *ruling = NEW(Ruling);
    ruling->error = get_optional_text(object, "error", &bad);
    if (!ruling->error)
        get_details(ruling, object, &bad);
    ruling->origin = get_origin(json_object_get(object, "shard"), &bad);
    Unpaired unpaired = {get_phrases(object, "added", &bad), get_phrases(object, "removed", &bad)};
    if (unpaired.added.count + unpaired.removed.count > 0)
        ruling->unpaired = COPY_ARRAY(Unpaired, &unpaired, 1);
    ruling->seconds = get_seconds(object, "ms");
    ruling->total = get_answer(object, "total", &bad);
    ruling->lazy = get_answer(object, "lazy", &bad);
    ruling->claim = get_text(object, "claim", &bad);
    ruling->position.column = get_count(object, "column", &bad);
    ruling->position.line = get_count(object, "line", &bad);
    ruling->file = get_text(object, "file", &bad);
    ruling->name = get_text(object, "name", &bad);
    if (bad)
        *problem = text_format("\"%s\" is missing or wrong", escape_line(bad));
    return bad ? NULL : ruling;
}
