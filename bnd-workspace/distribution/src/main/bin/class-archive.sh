# Part of bin/calderon. Keeps an archive of loaded and verified classes, which a JVM maps in place of reading jars.
# It is made in the user's cache, by a JVM of its own that rehearses some small commands.
# Takes java, version, options, lib and the path of the JVM; sets "archive" if there is one to use.

# A copy of a file's date tells when the file is replaced, even by an older one.
same_date() {
    [ -e "$2" ] && ! [ "$1" -nt "$2" ] && ! [ "$1" -ot "$2" ]
}

# An empty archive records a rehearsal that failed, so that it is not tried at every start. The size is checked because
# Java 17 crashes on an archive that was cut short.
is_current() {
    same_date "$lib/calderon-launcher.jar" "$entry/launcher.date" && same_date "$jvm" "$entry/java.date" &&
        [ -f "$entry/classes.jsa" ] && same_date "$entry/classes.jsa" "$entry/classes.date" &&
        read -r size <"$entry/classes.date" && [ "$size" = $(($(wc -c <"$entry/classes.jsa") + 0)) ] &&
        { [ -s "$entry/classes.jsa" ] || [ -z "$(find "$entry/classes.jsa" -mtime +0)" ]; }
}

# Runs in a subshell. The working folder is the lock, and the archive is renamed into place only when it is whole.
rehearse() {
    umask 077
    work=$entry/work
    mkdir -p "$entry" && [ -O "$entry" ] || exit
    [ -z "$(find "$work" -prune -mmin +10)" ] || rm -rf "$work"
    mkdir "$work" || exit
    trap 'cd / && rm -rf "$work"' EXIT
    trap exit HUP INT TERM
    is_current && exit
    cd "$work" && cp "$lib"/rehearsal/* . || exit
    touch -r "$lib/calderon-launcher.jar" launcher.date
    touch -r "$jvm" java.date
    unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
    # shellcheck disable=SC2086 # The options are split into words on purpose.
    CALDERON_HOME=$work/home nice -n "$1" "$java" $options -XX:TieredStopAtLevel=1 -XX:ArchiveClassesAtExit=classes.jsa \
        "-Djava.io.tmpdir=$work" -Dcalderon.rehearsal=commands.txt -jar "$lib/calderon-launcher.jar" >log 2>&1
    status=$?
    # A rehearsal that was stopped from outside says nothing about the next.
    case $status in 129 | 130 | 137 | 143) exit ;; esac
    [ $status = 0 ] && [ -s classes.jsa ] || { rm -f classes.jsa && : >classes.jsa; }
    wc -c <classes.jsa >classes.date
    touch -r classes.jsa classes.date
    mv -f classes.jsa classes.date launcher.date java.date log "$entry"
    for other in "$cache"/classes-*; do
        [ -z "$(find "$other/classes.jsa" -atime +30)" ] || rm -rf "$other"
    done
}

cache=${CALDERON_CACHE:-${XDG_CACHE_HOME:-${HOME:+$HOME/.cache}}}
[ -n "${CALDERON_CACHE:-}" ] || cache=${cache:+$cache/calderon}
# The JVM would take a colon for the end of the archive's name.
case $cache in '' | off | *:*) return ;; /*) ;; *) cache=$PWD/$cache ;; esac
case "${CALDERON_OPTS:-} ${JDK_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    *-Xshare* | *Archive* | *-XX:AOT*) return ;;
esac

key=$(printf '%s\n' "$lib" "$jvm" "$version" | cksum)
entry=$cache/classes-${key%%[!0-9]*}
if ! is_current 2>/dev/null; then
    if [ -n "${CALDERON_CACHE_WAIT:-}" ]; then
        (rehearse 0) </dev/null >/dev/null 2>&1
    else
        ( (rehearse 19) </dev/null >/dev/null 2>&1 & )
    fi
    is_current 2>/dev/null || return 0
fi
# An archive is code, so only the user's own is trusted.
if [ -s "$entry/classes.jsa" ] && [ -O "$entry" ] && [ -O "$entry/classes.jsa" ]; then
    archive=$entry/classes.jsa
fi
