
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
    return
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
