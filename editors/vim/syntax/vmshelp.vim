" Vim syntax for VMS help source, which vmshelp-source(5) describes.

if exists('b:current_syntax')
  finish
endif

syntax spell toplevel
syntax match vmshelpComment /^!.*/ contains=@Spell
syntax match vmshelpQualifier +^/.*+
syntax match vmshelpKey /^[1-9]\s\+[^ \t!].*/ contained contains=vmshelpLevel
syntax match vmshelpLevel /^[1-9]/ contained

" vmshelp shows such a line as text, but VMS takes it for a key and refuses the file.
syntax match vmshelpBadLevel /^[1-9]\d\+\ze\s\+[^ \t!]/

syntax cluster vmshelpLines contains=vmshelpKey,vmshelpComment,vmshelpQualifier,vmshelpBadLevel

" A topic, and so its fold, runs up to the next key that is no deeper than its own.
for s:level in range(1, 9)
  let s:deeper = map(range(s:level + 1, 9), '"vmshelpTopic" . v:val')
  execute 'syntax region vmshelpTopic' . s:level 'fold keepend'
        \ 'start=/^' . s:level . '\s\+[^ \t!].*$/'
        \ 'end=/^[1-' . s:level . ']\s\+[^ \t!]/me=s-1'
        \ 'contains=' . join(['@Spell', '@vmshelpLines'] + s:deeper, ',')
endfor
unlet s:level s:deeper

syntax sync match vmshelpSync grouphere NONE /^\ze1\s\+[^ \t!]/

highlight default link vmshelpComment Comment
highlight default link vmshelpQualifier Identifier
highlight default link vmshelpKey Title
highlight default link vmshelpLevel Number
highlight default link vmshelpBadLevel Error

let b:current_syntax = 'vmshelp'
