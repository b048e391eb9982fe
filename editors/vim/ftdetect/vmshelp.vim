" Vim gives every .hlp file to Stata, whose help files start with {smcl}.
autocmd BufNewFile,BufRead *.[hH][lL][pP],*.[hH][lL][pP];[0-9]*
      \ if getline(1) !~# '^{smcl}' | setlocal filetype=vmshelp | endif
