/* ruling.h: a verdict in plain text, which is all that a report needs.

   It points at no term, so it can go from a worker to its caller, or from a shard to a merge. */
#ifndef ALIKE_REPORT_RULING_H
#define ALIKE_REPORT_RULING_H

#include "front/language.h"
#include "prove/decide.h"

typedef struct Field {
    const char *name;
    const char *value;
} Field;

typedef VECTOR(Field) Fields;
typedef VECTOR(const char *) Phrases;

void phrases_add_once(Phrases *phrases, const char *phrase);

/* Which of two results is defined where the other is not, while they agree elsewhere. */
typedef enum Lazier {
    LAZIER_NEITHER,
    LAZIER_OLD,
    LAZIER_NEW,
} Lazier;

/* The functions that only one version has, in a diff. */
typedef struct Unpaired {
    Phrases added;
    Phrases removed;
} Unpaired;

/* The operands of a test such as a == b, which is false. */
typedef struct Operands {
    const char *test; /* As written; or null if it is the claim's whole conclusion. */
    const char *sign;
    const char *left;
    const char *right;
} Operands;

typedef struct Refutation {
    const char *instance; /* Of an overloaded claim, as in "m = Maybe"; or null. */
    Fields inputs;
    Phrases arguments;
    const char *left;
    const char *right;
    const Operands *operands; /* Where the sides are False and True; or null. */
    bool trivial;             /* It says only that a test of an undefined input is undefined. */
    Lazier lazier;            /* Only for a revision, and a partial or infinite input. */
    const char *value; /* For a claim that a constructor never occurs: where it does. Else null. */
    Phrases script;    /* The same, as lines for the language's interpreter; or none. */
} Refutation;

/* An assumption of the claim that its proof rests on. */
typedef struct Axiom {
    const char *name;
    const char *statement;
    Fields variables;       /* Those that range over all values, with their types. */
    Fields total_variables; /* Those that range over finite, fully defined ones. */
} Axiom;

/* Where a ruling belongs in a sharded run. All zero in a whole one. */
typedef struct Origin {
    size_t shard; /* From 1. */
    size_t shards;
    size_t position; /* Among the rulings of all shards, from 0. */
    size_t rulings;
    const char *run; /* A fingerprint of the claims of all shards. */
    /* A fingerprint of all that they depend on. Null in a shard that version 1.0.0 wrote. */
    const char *definitions;
} Origin;

/* How a ruling compares with that of a baseline. */
typedef enum Change {
    CHANGE_UNCOMPARED,
    CHANGE_NEW,
    CHANGE_WORSE,
    CHANGE_SAME,
    CHANGE_BETTER,
} Change;

/* Why a ruling that is not as stated leaves the exit status alone. */
typedef enum Excuse {
    EXCUSE_NONE,
    EXCUSE_BASELINE, /* It is no worse than there. */
    EXCUSE_FAIL_ON,  /* It is unknown, and only the others count. */
} Excuse;

typedef struct Ruling {
    const char *name;
    const char *file;
    const char *package; /* That the file is part of, or null. */
    Position position;   /* Zero for no place. */
    Position end;        /* Just past the claim; or zero. */
    bool name_shared;    /* An earlier file in the report has a claim of this name too. */
    const char *claim;
    const InstanceLaw *law; /* Or null. Its state is of no use. */
    size_t laws;            /* How many that instance has. */
    const char *error; /* If set, this stands for a file that could not be used, not a claim. */
    Expectation stated;
    Revision revision;
    bool total_scope; /* The total answer is the one that counts. */
    Answer lazy;
    Answer total;
    Fields variables;          /* With their types. */
    const char *equality;      /* Null for HLL's own. */
    const char *irreplaceable; /* Why the proof does not allow replacement; or null. */
    const char *instance;      /* The one instance at which it is proved, or null. */
    const Refutation *refutation;
    const Refutation *overflow; /* Beside a proof: where bounded integers make the claim fail. */
    Phrases assumptions;        /* Functions whose totality the proof takes on promise. */
    Phrases uninterpreted;      /* The same, for those that have no definition. */
    VECTOR(Axiom) axioms;
    Phrases trusted; /* Steps from the claim to its proof that nothing checked. */
    const char *reason;
    Cause cause; /* The kind of that reason, if there is one. */
    const char *stuck;
    Phrases stuck_variables;
    const char *proof; /* For a person, in lines; or null. */
    bool cached;       /* The proof came from a stored certificate. */
    uint64_t steps;
    double seconds;
    double checking_seconds;
    Origin origin;
    const Unpaired *unpaired; /* Those of the whole diff, if this is the first of its report. */
    /* These two are set by a report's gate, and are never read back. */
    Change change;
    Excuse excuse;
} Ruling;

typedef VECTOR(const Ruling *) Rulings;

typedef enum Standing {
    STANDING_AS_STATED,
    STANDING_CONTRARY,
    STANDING_UNKNOWN,
    STANDING_ERROR,
} Standing;

/* What a report calls a claim, unless an earlier one in its file has that name (names.h). */
const char *ruling_name_of(const Claim *claim);

/* The ruling of a claim that nobody has tried yet. `total` is --total. */
Ruling *ruling_new(const Module *module, const Claim *claim, bool total);

/* That of a claim that is REVISION_UNCHANGED. */
Ruling *ruling_of_unchanged(const Module *module, const Claim *claim, bool total);

/* Fills in what the prover found. */
void ruling_settle(Ruling *ruling, const Module *module, const Verdict *verdict);

/* True if the proof rests on a promise of totality or on an axiom. */
bool ruling_assumes(const Ruling *ruling);

/* True if only the total scope counts, and text has nothing worth saying of the lazy one. */
bool ruling_fails_trivially(const Ruling *ruling);

/* Makes it "unknown". */
void ruling_give_up(Ruling *ruling, Cause cause, const char *reason);

/* Stands for a file that could not be used, because of the first error among `diagnostics`. */
Ruling *ruling_of_error(const char *path, const Diagnostics *diagnostics);

/* The answer at the scope that counts. */
Answer ruling_answer(const Ruling *ruling);

Standing ruling_standing(const Ruling *ruling);

/* True if it makes the run fail. */
bool ruling_fails(const Ruling *ruling);

/* "file:line", or the file alone. */
const char *ruling_place(const Ruling *ruling);

/* The words of the reports: "proved", "total law", "observational equivalence". */
const char *answer_name(Answer answer);
const char *cause_name(Cause cause);
const char *change_name(Change change); /* Null if it was not compared. */
const char *excuse_name(Excuse excuse); /* Null for none. */
const char *lazier_name(Lazier lazier); /* Null for neither. */
const char *expectation_name(Expectation expectation);
extern const char ruling_core_equality[];

#endif
