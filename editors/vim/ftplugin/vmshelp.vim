" Vim settings for VMS help source: folds by level, and :make to check the file.

if exists('b:did_ftplugin')
  finish
endif
let b:did_ftplugin = 1

setlocal comments=:! commentstring=!\ %s
setlocal foldmethod=syntax foldlevel=9
setlocal makeprg=vmshelp\ --check\ %:S
setlocal errorformat=%f:%l:\ %t%*[a-z]:\ %m,%f:\ %t%*[a-z]:\ %m

let b:undo_ftplugin =
      \ 'setlocal comments< commentstring< foldmethod< foldlevel< makeprg< errorformat<'
