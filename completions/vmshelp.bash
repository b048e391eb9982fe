# shellcheck shell=bash
# bash completion for vmshelp, vmslib and vmsman. The program knows the answers: see
# --complete in vmshelp(1).

# Splits a line into the caller's `words`, without their quotes. The last word may be empty. Leaves
# a quote that is still open in the caller's `quote`. COMP_WORDS would not do: it is also split at
# every "=", ":" and "@".
_vmshelp_split() {
    local line=$1 word='' in_word='' c i
    words=() quote=''
    for ((i = 0; i < ${#line}; i++)); do
        c=${line:i:1}
        if [[ $c == "$quote" ]]; then
            quote=''
        elif [[ $c == \\ && $quote != \' ]]; then
            i=$((i + 1))
            word+=${line:i:1} in_word=1
        elif [[ -z $quote && $c == [\"\'] ]]; then
            quote=$c in_word=1
        elif [[ -n $quote || $c != [[:space:]] ]]; then
            word+=$c in_word=1
        elif [[ -n $in_word ]]; then
            words+=("$word") word='' in_word=''
        fi
    done
    words+=("$word")
}

# Adds a completion, written so that the shell will read it back as it is.
_vmshelp_offer() {
    local text=$1 special
    case $quote in
    \') text=${text//\'/\'\\\'\'} ;;
    \")
        for special in \\ \" \$ \`; do
            text=${text//"$special"/\\"$special"}
        done
        text=${text//!/\"\\!\"}
        ;;
    *)
        printf -v text %q "$text"
        text=${text//\\,/,}
        ;;
    esac
    COMPREPLY+=("$text")
}

_vmshelp() {
    local before=${COMP_LINE:0:COMP_POINT} words quote all kept typed answer candidate
    _vmshelp_split "$COMP_LINE"
    all=("${words[@]}")
    _vmshelp_split "${before%"$2"}" # readline replaces only $2, the end of the word
    kept=${words[${#words[@]} - 1]}
    _vmshelp_split "$before"
    local position=$((${#words[@]} - 1))
    typed=${words[position]}

    COMPREPLY=()
    mapfile -t answer < <("${words[0]/#\~\//$HOME/}" --complete "$position" "${words[@]:1}" \
        "${all[@]:position+1}" 2>/dev/null)
    if [[ ${answer[0]-} != words || ${3-} == *[\<\>] ]]; then
        compopt -o default 2>/dev/null
        return 0
    fi

    # readline puts in what the candidates have in common, even if that is less than was typed.
    local cases_differ=''
    for candidate in "${answer[@]:1}"; do
        [[ $candidate == "${answer[1]:0:${#typed}}"* ]] || cases_differ=1
    done
    for candidate in "${answer[@]:1}"; do
        candidate=${candidate%%$'\t'*}
        [[ -z $cases_differ ]] || candidate=$typed${candidate:${#typed}}
        _vmshelp_offer "${candidate:${#kept}}"
    done
    [[ ${COMPREPLY[0]-} != *= ]] || compopt -o nospace 2>/dev/null
    return 0
}

complete -F _vmshelp vmshelp vmslib vmsman
