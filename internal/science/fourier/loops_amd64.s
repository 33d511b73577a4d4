// The loops of loops.go, with two complex numbers in each Y register.
// Operands read from right to left: VSUBPD B, A, C is C = A − B.

#include "textflag.h"

// TIMES is z = times(z, w). It spreads Re w over Y8 and Im w over Y9, and has z
// with its parts exchanged in Y10. VADDSUBPD subtracts real parts and adds imaginary ones.
#define TIMES(z, w) \
	VMOVDDUP  w, Y8;           \
	VPERMILPD $0b1111, w, Y9;  \
	VPERMILPD $0b0101, z, Y10; \
	VMULPD    Y8, z, z;        \
	VMULPD    Y9, Y10, Y10;    \
	VADDSUBPD Y10, z, z

// func quarterAVX(z []complex128, w twiddles)
TEXT ·quarterAVX(SB), NOSPLIT, $0-96
	MOVQ z_base+0(FP), DI          // &z0[k]
	MOVQ z_len+8(FP), SI
	SHLQ $4, SI
	ADDQ DI, SI                    // the end of z
	MOVQ w_once_base+24(FP), R8
	MOVQ w_twice_base+48(FP), R9
	MOVQ w_thrice_base+72(FP), R10
	MOVQ w_once_len+32(FP), CX
	SHLQ $4, CX                    // bytes from z0 to z1
	LEAQ (CX)(CX*2), DX            // bytes from z0 to z3

nextTransform:
	XORQ AX, AX // k, in bytes

nextTwo:
	VMOVUPD (DI), Y0       // a
	VMOVUPD (DI)(CX*1), Y1 // b
	VMOVUPD (DI)(CX*2), Y2 // c
	VMOVUPD (DI)(DX*1), Y3 // d

	VADDPD  Y2, Y0, Y4          // sum
	VSUBPD  Y2, Y0, Y5          // difference
	VADDPD  Y3, Y1, Y6          // other
	VSUBPD  Y3, Y1, Y7          // b − d
	VSUBPD  Y1, Y3, Y3          // d − b
	VSHUFPD $0b0101, Y3, Y7, Y7 // turned: Im(b − d), Re(d − b)

	VADDPD Y6, Y4, Y0 // sum + other
	VSUBPD Y6, Y4, Y1 // sum − other
	VADDPD Y7, Y5, Y2 // difference + turned
	VSUBPD Y7, Y5, Y3 // difference − turned

	TIMES(Y1, (R9)(AX*1))
	TIMES(Y2, (R8)(AX*1))
	TIMES(Y3, (R10)(AX*1))

	VMOVUPD Y0, (DI)
	VMOVUPD Y1, (DI)(CX*1)
	VMOVUPD Y2, (DI)(CX*2)
	VMOVUPD Y3, (DI)(DX*1)

	ADDQ $32, DI
	ADDQ $32, AX
	CMPQ AX, CX
	JB   nextTwo

	ADDQ DX, DI
	CMPQ DI, SI
	JB   nextTransform

	VZEROUPPER
	RET

// func halveIntoPowerAVX(power []float64, z []complex128)
TEXT ·halveIntoPowerAVX(SB), NOSPLIT, $0-48
	MOVQ power_base+0(FP), DI
	MOVQ z_base+24(FP), SI
	MOVQ z_len+32(FP), CX

nextFour:
	VMOVUPD     (SI), X0
	VINSERTF128 $1, 32(SI), Y0, Y0 // a of two transforms
	VMOVUPD     16(SI), X1
	VINSERTF128 $1, 48(SI), Y1, Y1 // their b

	VADDPD  Y1, Y0, Y2   // a + b
	VSUBPD  Y1, Y0, Y3   // a − b
	VMULPD  Y2, Y2, Y2
	VMULPD  Y3, Y3, Y3
	VHADDPD Y3, Y2, Y2   // the four squares, in order
	VADDPD  (DI), Y2, Y2
	VMOVUPD Y2, (DI)

	ADDQ $64, SI
	ADDQ $32, DI
	SUBQ $4, CX
	JG   nextFour

	VZEROUPPER
	RET
