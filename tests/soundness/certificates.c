/* Damaged certificates: whichever is still accepted must prove a true claim. */
#include "certificate/certificate.h"
#include "prove/decide.h"
#include "soundness/claims.h"
#include "soundness/series.h"
#include "soundness/theory.h"
#include "support/unit.h"

#include <string.h>

enum {
    STEPS = 100000,
    TRIES = 50,
    SAMPLE_THEOREMS = 8,
};

typedef VECTOR(const char *) Texts;

static Texts certify(const Claims *laws)
{
    Texts texts = {0};
    Decider *decider = decider_new(&(DecideOptions){.steps = STEPS});
    for (size_t i = 0; i < laws->count; i++) {
        Verdict verdict = decide(decider, laws->items[i], laws->items, i);
        Text text = {0};
        if (verdict.theorem) {
            certificate_write(&text, verdict.theorem, NULL);
            VECTOR_PUSH(&texts, text_string(&text));
        }
    }
    return texts;
}

static const char *splice(const char *text, const char *at, size_t length, const char *part)
{
    return text_format("%.*s%s%s", (int)(at - text), text, part, at + length);
}

/* Changes one occurrence of a word or a phrase that matters into its opposite. */
static const char *flip(Random *random, const char *text)
{
    static const char *const flips[][2] = {
        {" total ", " lazy "},
        {" lazy ", " total "},
        {" (reversed)", ""},
        {" (cite", " (reversed) (cite"},
        {" 0", " 1"},
        {" 1", " 0"},
        {" 1", " 2"},
        {" 2", " 1"},
        {" 2", " 3"},
        {" Z", " undefined"},
        {" Nil", " undefined"},
        {" True", " False"},
        {" Z", " (S Z)"},
        {"inject", "drop"},
        {"same", "constructor"},
        {" False", " True"},
        {"#0", "#1"},
        {"#1", "#0"},
        {"#1", "#-1"},
        {"#2", "#0"},
        {" <=)", " <)"},
        {" <)", " <=)"},
        {" ==)", " <=)"},
        {" +)", " -)"},
        {" -)", " +)"},
        {" *)", " div)"},
        {" div)", " mod)"},
        {" opaque", ""},
        {" promised-total", ""},
        {"terminate", "reduce (at 0) (steps 0)"},
        {"assume", "same"},
    };
    const char *const *pair = flips[random_below(random, COUNT_OF(flips))];
    const char *at = strstr(text + random_below(random, strlen(text)), pair[0]);
    return at ? splice(text, at, strlen(pair[0]), pair[1]) : text;
}

/* Changes the words of one line: a definition, the claim, a rule, a substitution or a link. */
static const char *scramble(Random *random, const char *text)
{
    const char *line = text + random_below(random, strlen(text) - 1);
    while (line > text && line[-1] != '\n')
        line--;
    size_t length = strcspn(line, "\n");
    return splice(text, line, length, text_mutate(random, text_format("%.*s", (int)length, line)));
}

static Series damage(Texts texts, size_t count)
{
    Series series = series_new(count);
    size_t by_status[CERTIFICATE_REJECTED + 1] = {0};
    while (series_next(&series)) {
        Random *random = &series.random;
        const char *original = texts.items[random_below(random, texts.count)];
        const char *text = original;
        for (size_t i = 0; i < TRIES && strcmp(text, original) == 0; i++)
            text = random_below(random, 2) == 0 ? flip(random, text) : scramble(random, text);

        const Theorem *theorem = NULL;
        Diagnostics diagnostics = {0};
        CertificateStatus status =
            certificate_verify(source_of("<damaged>", text), &theorem, &diagnostics);
        by_status[status]++;
        assert_true((status == CERTIFICATE_ACCEPTED) == (diagnostics.errors == 0));
        if (status == CERTIFICATE_ACCEPTED)
            series_judge(&series, theorem_statement(theorem), theorem);
    }
    print_message("damaged certificates: %zu malformed, %zu rejected, %zu accepted and true\n",
                  by_status[CERTIFICATE_MALFORMED], by_status[CERTIFICATE_REJECTED],
                  by_status[CERTIFICATE_ACCEPTED]);
    assert_true(by_status[CERTIFICATE_REJECTED] > series.count / 10);
    assert_true(by_status[CERTIFICATE_ACCEPTED] > 0);
    return series;
}

TEST(damaged_certificates_prove_nothing_false)
{
    damage(certify(&series_module(SERIES_LAWS)->claims), 2000);
}

TEST(damaged_certificates_over_integers_prove_nothing_false)
{
    Texts texts = certify(theory_laws());
    const Source *sample =
        source_read(unit_path("tests/certificate/version2.cert"), NEW(Diagnostics));
    const char *end = strstr(sample->text, "(conclusion");
    for (size_t i = 0; i < SAMPLE_THEOREMS; i++) {
        const char *text =
            splice(sample->text, end, strlen(end), text_format("(conclusion %zu)", i + 1));
        const Theorem *theorem = NULL;
        certificate_verify(source_of("<sample>", text), &theorem, NEW(Diagnostics));
        Text alone = {0};
        certificate_write(&alone, theorem, NULL);
        VECTOR_PUSH(&texts, text_string(&alone));
    }
    Series series = damage(texts, 3000);
    series_finish_arithmetic(&series);
    assert_true(series.named > 0);
}
