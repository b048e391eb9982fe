/* descrip.h - string descriptors. */
#ifndef VMSHELP_DESCRIP_H
#define VMSHELP_DESCRIP_H

#include "vmshelp_addresses.h"
#include "vmshelp_dialect.h"
#include "vmshelp_padding.h"

/* Programs fill descriptors in by position, so none may gain a member. The plain, static and
 * dynamic ones differ only in name. */
struct dsc$descriptor {
    unsigned short dsc$w_length;
    unsigned char dsc$b_dtype;
    unsigned char dsc$b_class;
    char *dsc$a_pointer;
};

struct dsc$descriptor_s {
    unsigned short dsc$w_length;
    unsigned char dsc$b_dtype;
    unsigned char dsc$b_class;
    char *dsc$a_pointer;
};

struct dsc$descriptor_d {
    unsigned short dsc$w_length;
    unsigned char dsc$b_dtype;
    unsigned char dsc$b_class;
    char *dsc$a_pointer;
};

/* An array. The LBR$ routines look only at the length and the pointer, as in any descriptor. */
struct dsc$descriptor_a {
    unsigned short dsc$w_length;
    unsigned char dsc$b_dtype;
    unsigned char dsc$b_class;
    char *dsc$a_pointer;
    signed char dsc$b_scale;
    unsigned char dsc$b_digits;
    __extension__ struct {
        unsigned char : 3;
        unsigned char dsc$v_fl_binscale : 1;
        unsigned char dsc$v_fl_redim : 1;
        unsigned char dsc$v_fl_column : 1;
        unsigned char dsc$v_fl_coeff : 1;
        unsigned char dsc$v_fl_bounds : 1;
    } dsc$b_aflags;
    unsigned char dsc$b_dimct;
    unsigned int dsc$l_arsize;
};

#define DSC$K_DTYPE_Z 0
#define DSC$K_DTYPE_BU 2
#define DSC$K_DTYPE_WU 3
#define DSC$K_DTYPE_LU 4
#define DSC$K_DTYPE_B 6
#define DSC$K_DTYPE_W 7
#define DSC$K_DTYPE_L 8
#define DSC$K_DTYPE_T 14
#define DSC$K_DTYPE_VT 37

#define DSC$K_CLASS_Z 0
#define DSC$K_CLASS_S 1
#define DSC$K_CLASS_D 2
#define DSC$K_CLASS_A 4
#define DSC$K_CLASS_VS 11

/* Defines a descriptor for a string literal, or for all but the last byte of an array. */
#define $DESCRIPTOR(name, string)                                                                  \
    struct dsc$descriptor_s name = { sizeof(string) - 1, DSC$K_DTYPE_T, DSC$K_CLASS_S,             \
                                     (char *)(string) }

#endif
