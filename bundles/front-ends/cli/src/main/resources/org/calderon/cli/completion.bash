
# Completes settings and names, and leaves commands, options and files to the function above.
function _calderon_words() {
  local line=${COMP_LINE:0:$COMP_POINT}
  local word=${line##* } words= candidate
  case ${line%"$word"} in
    *" --set " | *" --grid ")
      case $word in
        *=*) words='__values__' ;;
        *) words='__keys__' ;;
      esac ;;
__names__
  esac
  if [[ -z $words || $word == -* ]]; then
    _complete_calderon "$@"
    # The inputs of a batch may be patterns, so that function does not take them for files.
    [[ -n ${BASH_VERSION:-} && $line == *" batch "* ]] && compopt -o default 2>/dev/null
    return 0
  fi
  COMPREPLY=()
  for candidate in $words; do
    [[ $candidate == "$word"* ]] || continue
    # Bash ends a word at "=", and replaces only what follows.
    [[ -n ${BASH_VERSION:-} && $word == *=* && $COMP_WORDBREAKS == *=* ]] && candidate=${candidate#*=}
    COMPREPLY+=("$candidate")
  done
  [[ -n ${BASH_VERSION:-} && ${COMPREPLY[0]:-} == *= ]] && compopt -o nospace 2>/dev/null
  return 0
}
complete -F _calderon_words -o default calderon

# Zsh has no compopt, and does not look for a file after "=".
if [[ -n ${ZSH_VERSION:-} ]]; then
  function _calderon_zsh() {
    if [[ ${words[CURRENT-1]} != --set && ${words[CURRENT-1]} != --grid ]]; then
      _bash_complete -o default -F _calderon_words
    elif [[ $PREFIX != *=* ]]; then
      _bash_complete -o nospace -F _calderon_words
    else
      _bash_complete -F _calderon_words || { compset -P '*=' && _files; }
    fi
  }
  compdef _calderon_zsh calderon
fi
