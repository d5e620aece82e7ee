# Bash completion for alike. It reads commands and options from --help, so it never goes stale.
# shellcheck shell=bash

_alike_offer() {
    mapfile -t COMPREPLY < <(compgen -W "$1" -- "$2")
}

# The options of a command, one a line: "--name", then what stands for its value, if it takes one.
_alike_options() {
    "$1" "$2" --help 2>/dev/null |
        sed -nE 's/^  (-[a-z], )?(--[a-z-]+)( \[?([^] ]+))?.*/\2 \4/p'
}

_alike() {
    local program=$1 word=${COMP_WORDS[COMP_CWORD]} at=$((COMP_CWORD - 1)) options value
    COMPREPLY=()
    if ((COMP_CWORD == 1)); then
        _alike_offer "--help --version $("$program" --help |
            sed -nE '/^Commands:/,/^$/s/^  ([a-z]+) .*/\1/p')" "$word"
        return
    fi

    # Bash splits --name=value into three words.
    if [[ $word == = ]]; then
        word=
    elif [[ ${COMP_WORDS[at]} == = ]]; then
        at=$((at - 1))
    fi
    options=$(_alike_options "$program" "${COMP_WORDS[1]}")
    value=$(awk -v name="${COMP_WORDS[at]}" '$1 == name { print $2 }' <<<"$options")

    if [[ $word == -* ]]; then
        _alike_offer "$(cut -d ' ' -f 1 <<<"$options")" "$word"
    elif [[ $value == *'|'* ]]; then
        _alike_offer "${value//|/ }" "$word"
    elif [[ $value == LANGUAGE ]]; then
        _alike_offer "$("$program" --help |
            sed -nE '/^Languages:/{s/^Languages:| \([^)]*\),?//g;p}')" "$word"
    elif [[ $value == FORM ]]; then
        _alike_offer "$("$program" translate --help |
            sed -nE '/^  --to /{s/^  --to FORM|,| or\b//g;p}')" "$word"
    fi
}

# With nothing to offer, Bash completes file names.
complete -o default -F _alike alike
