! tlbtype - prints a module of a text library. It calls the LBR$ routines from Fortran.
!
!     gfortran -fdollar-ok -fno-underscoring tlbtype.f90 -o tlbtype $(pkg-config --libs vmshelp-lbr)
!     ./tlbtype notes TODO
!
! VMS Fortran passes a CHARACTER argument as a descriptor, and tells a routine how many arguments
! it was given. gfortran does neither. So each string goes through descr(), and each call has all
! of the routine's arguments, with %val(omitted) for those that VMS lets a program leave out.
module descriptors
    use, intrinsic :: iso_c_binding
    implicit none

    ! The layout of struct dsc$descriptor_s.
    type, bind(c) :: descriptor
        integer(c_int16_t) :: length
        integer(c_int8_t) :: dtype = 14, class = 1
        type(c_ptr) :: address
    end type

    integer(c_intptr_t), parameter :: omitted = 0
contains
    ! Give it a variable, or part of one. The result of trim() would not live long enough.
    type(descriptor) function descr(text)
        character(*), target :: text
        descr%length = int(len(text), c_int16_t)
        descr%address = c_loc(text)
    end function
end module

program tlbtype
    use descriptors
    implicit none

    integer, parameter :: lbr$c_read = 1, lbr$c_typ_txt = 4, rms$_eof = 98938
    integer, external :: lbr$ini_control, lbr$open, lbr$lookup_key, lbr$get_record, lbr$close

    character(255), target :: file, key
    character(4), target :: default_name = '.tlb'
    character(2048), target :: line
    type(descriptor) :: record
    integer :: library, rfa(2), status

    call get_command_argument(1, file)
    call get_command_argument(2, key)

    call check(lbr$ini_control(library, lbr$c_read, lbr$c_typ_txt, %val(omitted)), 'start')
    call check(lbr$open(library, descr(file), %val(omitted), descr(default_name), &
                        %val(omitted), %val(omitted), %val(omitted)), 'open the library')
    call check(lbr$lookup_key(library, descr(key(:len_trim(key))), rfa), 'find the module')
    do
        status = lbr$get_record(library, descr(line), record)
        if (status == rms$_eof) exit
        call check(status, 'read the module')
        print '(a)', line(:record%length)
    end do
    call check(lbr$close(library), 'close the library')
contains
    ! A condition value is odd if it is a success.
    subroutine check(condition, doing)
        use, intrinsic :: iso_fortran_env, only: error_unit
        integer, intent(in) :: condition
        character(*), intent(in) :: doing
        if (btest(condition, 0)) return
        write (error_unit, '(3a, z8.8)') 'tlbtype: cannot ', doing, ': status %X', condition
        stop 1
    end subroutine
end program
