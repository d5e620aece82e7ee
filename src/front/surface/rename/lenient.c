/* Where the first release saw no error, because it passed over the code. Such files must open. */
#include "front/surface/rename/scope.h"
#include "grammar/surface.tab.h"

#include <string.h>

/* All that its library had. It passed over whatever depended on anything else. */
static const char released_modules[] =
    " Data.Bool Data.Char Data.Either Data.Function Data.List Data.Maybe Data.Ord Data.Tuple"
    " Prelude Test.QuickCheck Tip ";

static const char released_names[] =
    " !! $ $! & && * + - . .&&. .||. /= : < <= =/= == === ==> > >= Bool Char EQ Either Enum Eq"
    " Equality False FilePath Fn Fun GT Int Integer Integral Just LT Left Maybe NonEmpty"
    " NonEmptyList NonNegative NonZero Nothing Num Ord Ordered OrderedList Ordering Positive Prop"
    " Property Real Right Show ShowS String True \\\\ ^ abs all and any applyFun asTypeOf bool"
    " break catMaybes chr classify collect compare comparing concat concatMap conjoin const"
    " counterexample curry cycle delete deleteBy deleteFirstsBy disjoin div divMod drop dropWhile"
    " dropWhileEnd either elem elemIndex elemIndices enumFrom enumFromThen enumFromThenTo"
    " enumFromTo error errorWithoutStackTrace even filter find findIndex findIndices fix flip"
    " foldl foldl' foldl1 foldl1' foldr foldr1 fromEnum fromInteger fromIntegral fromJust fromLeft"
    " fromMaybe fromRight fst gcd genericDrop genericIndex genericLength genericReplicate"
    " genericSplitAt genericTake getNonEmpty getNonNegative getNonZero getOrdered getPositive"
    " group groupBy head id init inits insert insertBy intercalate intersect intersectBy"
    " intersperse isAscii isAsciiLower isAsciiUpper isDigit isInfixOf isJust isLeft isNothing"
    " isPrefixOf isRight isSpace isSubsequenceOf isSuffixOf iterate iterate' label last lcm lefts"
    " length lines listToMaybe lookup map mapAccumL mapAccumR mapMaybe max maximum maximumBy maybe"
    " maybeToList min minimum minimumBy mod negate noShrinking not notElem nub nubBy null odd on"
    " once or ord otherwise partition partitionEithers permutations pred product property quot"
    " quotRem rem repeat replicate reverse rights scanl scanl' scanl1 scanr scanr1 seq signum"
    " singleton snd sort sortBy sortOn span splitAt stripPrefix subsequences subtract succ sum"
    " swap tabulate tail tails take takeWhile toEnum toInteger transpose uncons uncurry undefined"
    " unfoldr union unionBy unlines until unwords unzip unzip3 unzip4 unzip5 unzip6 unzip7 verbose"
    " withMaxSuccess words zip zip3 zip4 zip5 zip6 zip7 zipWith zipWith3 zipWith4 zipWith5"
    " zipWith6 zipWith7 || ";

/* The declarations that some code depends on, as they are found. */
typedef struct Search {
    Entities entities;
    Map seen;
} Search;

static bool is_within(Span inner, Span outer)
{
    return inner.source == outer.source && inner.start >= outer.start && inner.end <= outer.end;
}

static const SynDecl *declaration_at(const SynFile *file, Span span)
{
    for (size_t at = 0; at < file->declarations.count; at++)
        if (is_within(span, file->declarations.items[at]->span))
            return file->declarations.items[at];
    return NULL;
}

/* True if an import that was unknown then may have supplied any name. */
static bool had_open_import(const Unit *unit)
{
    for (size_t at = 0; at < unit->scope->imports.count; at++) {
        const Import *import = unit->scope->imports.items[at];
        if (import->unit && import->unit->is_library
            && !text_is_among(import->syntax->module.symbol->text, released_modules)
            && (!import->syntax->has_list || import->syntax->is_hiding))
            return true;
    }
    return false;
}

static bool is_name(const Token *token)
{
    return token->kind == SYN_TOKEN_NAME || token->kind == SYN_TOKEN_CONSTRUCTOR
           || token->kind == SYN_TOKEN_SIGN || token->kind == SYN_TOKEN_CONSTRUCTOR_SIGN;
}

/* The user's own entities are left for later. */
static bool was_lacking(const Entity *entity, Search *search)
{
    if (entity && entity->home->is_library)
        return !text_is_among(entity->name->text, released_names);
    if (entity && map_add(&search->seen, entity))
        VECTOR_PUSH(&search->entities, (Entity *)entity);
    return false;
}

static bool has_lacking_part(Unit *unit, Span span, Search *search)
{
    const Tokens *tokens = &unit->file->tokens;
    size_t low = 0;
    for (size_t high = tokens->count; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (tokens->items[middle].span.start < span.start)
            low = middle + 1;
        else
            high = middle;
    }
    for (size_t at = low; at < tokens->count && tokens->items[at].span.start < span.end; at++) {
        const Token *token = &tokens->items[at];
        if (token->kind == SYN_TOKEN_DO || token->kind == SYN_TOKEN_FRACTION
            || token->kind == SYN_TOKEN_CLASS || token->kind == SYN_TOKEN_INSTANCE)
            return true;
        if (token->kind == SYN_TOKEN_DERIVING)
            return false;
        if (is_name(token)
            && (was_lacking(unit_peek(unit, NAME_OF_VALUE, syn_name(token)), search)
                || was_lacking(unit_peek(unit, NAME_OF_TYPE, syn_name(token)), search)))
            return true;
    }
    return false;
}

static bool signs(const SynDecl *signature, const SynDecl *function)
{
    if (signature->kind != SYN_SIGNATURE || function->kind != SYN_FUNCTION)
        return false;
    for (size_t at = 0; at < signature->as.signature.names.count; at++)
        if (signature->as.signature.names.items[at].symbol == function->as.function.name.symbol)
            return true;
    return false;
}

/* Of the declaration around `span`, with its signature or its equations. */
static bool declaration_lacked(Unit *unit, Span span, Search *search)
{
    const SynDecl *declaration = declaration_at(unit->file, span);
    for (size_t at = 0; declaration && at < unit->file->declarations.count; at++) {
        const SynDecl *other = unit->file->declarations.items[at];
        if ((other == declaration || signs(other, declaration) || signs(declaration, other))
            && has_lacking_part(unit, other->span, search))
            return true;
    }
    for (size_t at = 0; !declaration && at < unit->file->claims.count; at++)
        if (is_within(span, unit->file->claims.items[at]->span))
            return has_lacking_part(unit, unit->file->claims.items[at]->span, search);
    return false;
}

static bool is_in_deriving(const SynFile *file, Span span)
{
    const SynDecl *declaration = declaration_at(file, span);
    const SynData *data =
        declaration && declaration->kind == SYN_DATA ? declaration->as.data : NULL;
    return data && data->deriving.count > 0
           && span.start >= data->deriving.items[0].constraint->span.start;
}

bool lenient_passes_over(Unit *unit, Span span, bool is_unbound)
{
    if (!unit->world->options.is_lax || span.source != unit->file->source)
        return false;
    if (unit->file->extensions.is_novel || is_in_deriving(unit->file, span)
        || (is_unbound && had_open_import(unit)))
        return true;
    Search search = {0};
    bool lacked = declaration_lacked(unit, span, &search);
    for (size_t at = 0; !lacked && at < search.entities.count; at++)
        lacked = declaration_lacked(search.entities.items[at]->home,
                                    search.entities.items[at]->span, &search);
    return lacked;
}
