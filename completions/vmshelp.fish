# fish completion for vmshelp, vmslib and vmsman. The program knows the answers: see
# --complete in vmshelp(1).

function __vmshelp_complete
    set -l before (commandline --current-process --tokenize --cut-at-cursor)
    set -l after (commandline --current-process --tokenize)
    set -l token (commandline --current-token --cut-at-cursor)
    set -l word (string unescape -- "$token")
    set -l position (count $before)
    set --erase after[1..$position]
    test -z "$token"; or set --erase after[1]

    set -l program (string replace --regex '^~/' "$HOME/" -- $before[1])
    set -l answer ($program --complete $position $before[2..] "$word" $after 2>/dev/null)
    if test "$answer[1]" = words
        string join \n -- $answer[2..]
    else
        # fish completes file names for a command that it knows nothing about.
        set -l prefix (string sub --start 7 -- "$answer[1]")
        set -l name (string sub --start (math 1 + (string length -- "$prefix")) -- "$token")
        string join \n -- "$prefix"(complete --do-complete "__vmshelp_any_file $name")
    end
end

complete --command vmshelp --no-files --arguments '(__vmshelp_complete)'
complete --command vmslib --no-files --arguments '(__vmshelp_complete)'
complete --command vmsman --no-files --arguments '(__vmshelp_complete)'
