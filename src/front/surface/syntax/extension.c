#include "front/surface/syntax/extension.h"

#include "base/text.h"

#include <string.h>

#define BIT(name) (1U << EXTENSION_##name)

/* The names that set bits. The No form of one clears the first only. */
static const struct {
    const char *name;
    uint32_t own;
    uint32_t implied;
} switches[] = {
    {"ApplicativeDo", BIT(APPLICATIVE_DO), 0},
    {"BangPatterns", BIT(BANG_PATTERNS), 0},
    {"CPP", BIT(CPP), 0},
    {"DeriveAnyClass", BIT(DERIVE_ANY_CLASS), 0},
    {"ExtendedDefaultRules", BIT(EXTENDED_DEFAULT_RULES), 0},
    {"GADTs", 0, BIT(MONO_LOCAL_BINDS)},
    {"GHC2021", 0,
     BIT(BANG_PATTERNS) | BIT(GENERALIZED_NEWTYPE_DERIVING) | BIT(SCOPED_TYPE_VARIABLES)},
    {"GHC2024", 0,
     BIT(BANG_PATTERNS) | BIT(GENERALIZED_NEWTYPE_DERIVING) | BIT(SCOPED_TYPE_VARIABLES)
         | BIT(MONO_LOCAL_BINDS)},
    {"GeneralisedNewtypeDeriving", BIT(GENERALIZED_NEWTYPE_DERIVING), 0},
    {"GeneralizedNewtypeDeriving", BIT(GENERALIZED_NEWTYPE_DERIVING), 0},
    {"ImplicitPrelude", BIT(IMPLICIT_PRELUDE), 0},
    {"IncoherentInstances", 0, BIT(OVERLAPPING_INSTANCES)},
    {"MagicHash", BIT(MAGIC_HASH), 0},
    {"MonoLocalBinds", BIT(MONO_LOCAL_BINDS), 0},
    {"MonomorphismRestriction", BIT(MONOMORPHISM_RESTRICTION), 0},
    {"NumDecimals", BIT(NUM_DECIMALS), 0},
    {"OverlappingInstances", BIT(OVERLAPPING_INSTANCES), 0},
    {"OverloadedLists", BIT(OVERLOADED_LISTS), 0},
    {"OverloadedRecordDot", BIT(OVERLOADED_RECORD_DOT), 0},
    {"OverloadedStrings", BIT(OVERLOADED_STRINGS), 0},
    {"PatternSynonyms", BIT(PATTERN_SYNONYMS), 0},
    {"QuasiQuotes", BIT(QUASI_QUOTES), 0},
    {"ScopedTypeVariables", BIT(SCOPED_TYPE_VARIABLES), 0},
    {"StrictData", BIT(STRICT_DATA), 0},
    {"TemplateHaskell", BIT(TEMPLATE_HASKELL), 0},
    {"TypeFamilies", 0, BIT(MONO_LOCAL_BINDS)},
    {"TypeFamilyDependencies", 0, BIT(MONO_LOCAL_BINDS)},
};

/* Those that we have in full, or that make no difference to us. */
static const char familiar[] =
    " ApplicativeDo AutoDeriveTypeable BangPatterns BinaryLiterals BlockArguments CPP"
    " ConstrainedClassMethods DeriveDataTypeable DeriveFoldable DeriveFunctor DeriveGeneric"
    " DeriveLift DeriveTraversable DerivingStrategies DoAndIfThenElse EmptyCase EmptyDataDecls"
    " EmptyDataDeriving ExplicitForAll ExplicitNamespaces ExtendedDefaultRules FlexibleContexts"
    " FlexibleInstances ForeignFunctionInterface FunctionalDependencies GADTSyntax GHC2021"
    " GeneralisedNewtypeDeriving GeneralizedNewtypeDeriving Haskell2010 Haskell98 ImplicitPrelude"
    " ImportQualifiedPost InstanceSigs KindSignatures LambdaCase MonoLocalBinds"
    " MonomorphismRestriction MultiParamTypeClasses MultiWayIf NamedFieldPuns"
    " NondecreasingIndentation NumericUnderscores OverloadedStrings PatternGuards PostfixOperators"
    " RecordWildCards RoleAnnotations Safe ScopedTypeVariables StandaloneDeriving StrictData"
    " Trustworthy TupleSections TypeApplications TypeOperators TypeSynonymInstances UnicodeSyntax"
    " Unsafe ViewPatterns ";

/* Those that the first release knew. */
static const char released[] =
    " BangPatterns BinaryLiterals DeriveDataTypeable DeriveFoldable DeriveFunctor DeriveGeneric"
    " DeriveTraversable EmptyCase EmptyDataDecls ExplicitForAll FlexibleContexts FlexibleInstances"
    " GHC2021 Haskell2010 Haskell98 ImportQualifiedPost InstanceSigs LambdaCase NoImplicitPrelude"
    " NoMonomorphismRestriction NumericUnderscores PatternGuards Safe ScopedTypeVariables"
    " Trustworthy TupleSections UnicodeSyntax ";

/* Under these, code that we can read would mean something else. */
static const char misleading[] = " LexicalNegation NegativeLiterals RebindableSyntax Strict ";

/* To turn one of these off brings syntax or scopes that we lack. */
static const char relied_on[] = " FieldSelectors StarIsType TraditionalRecordSyntax ";

Extensions extensions_default(Dialect dialect)
{
    uint32_t restriction = dialect == DIALECT_OF_HASKELL ? BIT(MONOMORPHISM_RESTRICTION) : 0;
    return (Extensions){.dialect = dialect, .enabled = BIT(IMPLICIT_PRELUDE) | restriction};
}

void extensions_taint(Extensions *extensions, const char *what, Span span)
{
    if (!extensions->lacking)
        extensions->lacking = what;
    if (extensions->taint)
        return;
    extensions->taint = what;
    extensions->taint_span = span;
}

void extensions_add(Extensions *extensions, const char *name, Span span)
{
    bool is_off = strncmp(name, "No", 2) == 0 && name[2] >= 'A' && name[2] <= 'Z';
    const char *plain = is_off ? name + 2 : name;
    for (size_t at = 0; at < COUNT_OF(switches); at++) {
        if (strcmp(switches[at].name, plain) != 0)
            continue;
        if (is_off)
            extensions->enabled &= ~switches[at].own;
        else
            extensions->enabled |= switches[at].own | switches[at].implied;
    }
    if (!extensions->lacking
        && (is_off ? text_is_among(plain, relied_on) : !text_is_among(name, familiar)))
        extensions->lacking = name;
    extensions->is_novel |= !text_is_among(name, released);
    if (text_is_among(name, misleading))
        extensions_taint(extensions, text_format("the extension %s", name), span);
}
