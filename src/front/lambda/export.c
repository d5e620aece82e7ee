#include "front/lambda/export.h"

#include "base/guard.h"
#include "front/lambda/notation.h"

typedef struct Exporter {
    Encoder *encoder;
    Writer terms;
    Writer types; /* Only for their names, which are apart from those of terms. */
    Map stand_ins;
} Exporter;

static const char *type_name(Exporter *exporter, const void *key, const char *hint)
{
    const Variable *stand_in = map_get(&exporter->stand_ins, key);
    if (!stand_in) {
        stand_in = variable_new(symbol_of(hint), NULL, false);
        map_put(&exporter->stand_ins, key, stand_in);
    }
    return writer_name(&exporter->types, stand_in->term);
}

static void write_parameter(Text *out, unsigned index)
{
    text_add_char(out, ' ');
    type_print(out, type_variable(index));
}

static void write_field(Exporter *exporter, const Type *type)
{
    guard_stack();
    Text *out = &exporter->terms.out;
    if (type->kind == TYPE_VARIABLE) {
        write_parameter(out, type->as.index);
    } else if (type->kind != TYPE_DATA) {
        text_printf(out, " %s", type_name(exporter, exporter, "Function"));
    } else {
        text_printf(out, " %s%s", type->count ? "(" : "",
                    type_name(exporter, type->as.data, type->as.data->name->text));
        for (unsigned i = 0; i < type->count; i++)
            write_field(exporter, type->arguments[i]);
        text_add(out, type->count ? ")" : "");
    }
}

static void write_data(Exporter *exporter, const DataType *data)
{
    Text *out = &exporter->terms.out;
    text_printf(out, "data %s", type_name(exporter, data, data->name->text));
    for (unsigned i = 0; i < data->arity; i++)
        write_parameter(out, i);
    for (size_t i = 0; i < data->constructors.count; i++) {
        const Constructor *constructor = data->constructors.items[i];
        const Term *function = encode_constructor(exporter->encoder, constructor);
        text_printf(out, " %s %s", i == 0 ? "=" : "|", writer_name(&exporter->terms, function));
        for (unsigned field = 0; field < constructor->arity; field++)
            write_field(exporter, constructor->fields[field]);
    }
    text_add(out, ";\n");
}

const char *lambda_export(Encoder *encoder, const Terms *goals)
{
    Exporter exporter = {.encoder = encoder, .terms = lambda_writer(), .types = lambda_writer()};
    Writer *writer = &exporter.terms;
    const Functions *definitions = &encoder->definitions;
    for (size_t i = 0; i < goals->count; i++)
        writer_prepare(writer, goals->items[i]);
    for (size_t i = 0; i < definitions->count; i++) {
        writer_prepare(writer, definitions->items[i]->term);
        writer_prepare(writer, definitions->items[i]->body);
    }

    text_printf(&writer->out, "encoding %s;\n", lambda_encodings[encoder->encoding]);
    for (size_t i = 0; i < encoder->data.data_types.count; i++)
        write_data(&exporter, encoder->data.data_types.items[i]);
    for (size_t i = 0; i < definitions->count; i++) {
        text_printf(&writer->out, "%s = ", writer_name(writer, definitions->items[i]->term));
        lambda_write(writer, definitions->items[i]->body);
        text_add(&writer->out, ";\n");
    }
    for (size_t i = 0; i < goals->count; i++) {
        lambda_write(writer, goals->items[i]);
        text_add_char(&writer->out, '\n');
    }
    return text_string(&writer->out);
}
