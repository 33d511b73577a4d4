#include "go_asm.h"
#include "textflag.h"

// BELOW gives a bit for each of 32 cells that lies below Y0. Packing
// to bytes mixes up their quarters, and VPERMQ restores the order.
#define BELOW(first, second, bits) \
	VPCMPGTW  first, Y0, Y1;       \
	VPCMPGTW  second, Y0, Y2;      \
	VPACKSSWB Y2, Y1, Y1;          \
	VPERMQ    $0b11011000, Y1, Y1; \
	VPMOVMSKB Y1, bits

// func markAVX2(events *mask, cells *[batchSteps]uint16, least int)
TEXT ·markAVX2(SB), NOSPLIT, $0-24
	MOVQ         events+0(FP), DI
	MOVQ         cells+8(FP), SI
	MOVQ         least+16(FP), AX
	VMOVQ        AX, X0
	VPBROADCASTW X0, Y0
	MOVQ         $const_batchWords, CX

nextWord:
	BELOW(0(SI), 32(SI), AX)
	BELOW(64(SI), 96(SI), BX)
	SHLQ $32, BX
	ORQ  BX, AX
	NOTQ AX
	MOVQ AX, (DI)

	ADDQ $128, SI
	ADDQ $8, DI
	DECQ CX
	JNZ  nextWord

	VZEROUPPER
	RET
