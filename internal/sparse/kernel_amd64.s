//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// The factorisation kernels hold a tile of each strip in Y0-Y3 and Y4-Y7, a
// column to a register. AX is the tile's offset in its strip, R8 and R9 are the
// sources, R10 and R11 the targets, and R12 and R13 the rows of L·D.

#define LOAD_PAIR(p) \
	MOVQ stripPair_source(p), R8; \
	MOVQ (stripPair_source+24)(p), R9; \
	MOVQ stripPair_target(p), R10; \
	MOVQ (stripPair_target+24)(p), R11; \
	MOVQ stripPair_scaled(p), R12; \
	MOVQ (stripPair_scaled+24)(p), R13

#define LOAD_TILE(strip, a, b, c, d) \
	VMOVUPD (strip)(AX*1), a; \
	VMOVUPD 32(strip)(AX*1), b; \
	VMOVUPD 64(strip)(AX*1), c; \
	VMOVUPD 96(strip)(AX*1), d

#define LOAD_SOURCES \
	LOAD_TILE(R8, Y0, Y1, Y2, Y3); \
	LOAD_TILE(R9, Y4, Y5, Y6, Y7)

#define STORE_TILE(a, b, c, d, strip) \
	VMOVUPD a, (strip)(AX*1); \
	VMOVUPD b, 32(strip)(AX*1); \
	VMOVUPD c, 64(strip)(AX*1); \
	VMOVUPD d, 96(strip)(AX*1)

#define STORE_TILES(first, second) \
	STORE_TILE(Y0, Y1, Y2, Y3, first); \
	STORE_TILE(Y4, Y5, Y6, Y7, second)

// SUBTRACT takes l times (x0, x1) from (y0, y1).
#define SUBTRACT(l, x0, x1, y0, y1) \
	VBROADCASTSD l, Y10; \
	VFNMADD231PD Y10, x0, y0; \
	VFNMADD231PD Y10, x1, y1

// SUBTRACT_COLUMN takes the product of the columns at CX of L·D and of the
// strip of L at SI from both tiles, and moves on.
#define SUBTRACT_COLUMN \
	VMOVUPD (R12)(CX*1), Y8; \
	VMOVUPD (R13)(CX*1), Y9; \
	SUBTRACT((SI)(CX*1), Y8, Y9, Y0, Y4); \
	SUBTRACT(8(SI)(CX*1), Y8, Y9, Y1, Y5); \
	SUBTRACT(16(SI)(CX*1), Y8, Y9, Y2, Y6); \
	SUBTRACT(24(SI)(CX*1), Y8, Y9, Y3, Y7); \
	ADDQ $32, CX

// DIVIDE turns a column of each tile from L·D into L, and adds the magnitudes
// of their products to Y12 and Y13. Y14 masks the sign.
#define DIVIDE(inverse, w0, w1) \
	VBROADCASTSD inverse, Y10; \
	VANDPD w0, Y14, Y8; \
	VANDPD w1, Y14, Y9; \
	VMULPD Y10, w0, w0; \
	VMULPD Y10, w1, w1; \
	VANDPD w0, Y14, Y10; \
	VANDPD w1, Y14, Y11; \
	VFMADD231PD Y8, Y10, Y12; \
	VFMADD231PD Y9, Y11, Y13

// func subtractProductsAVX2(p *stripPair, l []float64, depth int)
TEXT ·subtractProductsAVX2(SB), NOSPLIT, $0-40
	MOVQ p+0(FP), DI
	MOVQ l_base+8(FP), SI
	MOVQ depth+32(FP), DX
	LOAD_PAIR(DI)
	MOVQ (stripPair_target+8)(DI), BX
	MOVQ (stripPair_target+32)(DI), DI
	SHLQ $3, BX
	SHLQ $3, DI
	SHLQ $5, DX
	XORQ AX, AX

tile:
	// Past the end of the first strip, the second stands in and is stored last.
	CMPQ    AX, BX
	CMOVQGE R9, R8
	CMOVQGE R11, R10
	LOAD_SOURCES
	XORQ    CX, CX
	PCALIGN $32

column:
	SUBTRACT_COLUMN
	CMPQ CX, DX
	JLT  column

	STORE_TILES(R10, R11)
	ADDQ $127, CX
	ANDQ $-128, CX
	ADDQ CX, SI
	ADDQ $128, AX
	CMPQ AX, DI
	JLT  tile
	VZEROUPPER
	RET

// func divideStripsAVX2(p *stripPair, triangle, inverse []float64)
TEXT ·divideStripsAVX2(SB), NOSPLIT, $0-56
	MOVQ     p+0(FP), DI
	MOVQ     triangle_base+8(FP), SI
	MOVQ     inverse_base+32(FP), DX
	LOAD_PAIR(DI)
	MOVQ     (stripPair_target+8)(DI), BX
	SHLQ     $3, BX
	VXORPD   Y12, Y12, Y12
	VXORPD   Y13, Y13, Y13
	VPCMPEQQ Y14, Y14, Y14
	VPSRLQ   $1, Y14, Y14
	XORQ     AX, AX

tile:
	LOAD_SOURCES
	XORQ    CX, CX
	TESTQ   AX, AX
	JZ      diagonal
	PCALIGN $32

column:
	SUBTRACT_COLUMN
	CMPQ CX, AX
	JLT  column

diagonal:
	ADDQ AX, SI
	SUBTRACT(8(SI), Y0, Y4, Y1, Y5)
	SUBTRACT(16(SI), Y0, Y4, Y2, Y6)
	SUBTRACT(24(SI), Y0, Y4, Y3, Y7)
	SUBTRACT(48(SI), Y1, Y5, Y2, Y6)
	SUBTRACT(56(SI), Y1, Y5, Y3, Y7)
	SUBTRACT(88(SI), Y2, Y6, Y3, Y7)
	STORE_TILES(R12, R13)
	DIVIDE((DX), Y0, Y4)
	DIVIDE(8(DX), Y1, Y5)
	DIVIDE(16(DX), Y2, Y6)
	DIVIDE(24(DX), Y3, Y7)
	STORE_TILES(R10, R11)
	ADDQ $128, SI
	ADDQ $32, DX
	ADDQ $128, AX
	CMPQ AX, BX
	JLT  tile

	VMOVUPD Y12, stripPair_growth(DI)
	VMOVUPD Y13, (stripPair_growth+32)(DI)
	VZEROUPPER
	RET

// The substitution kernels stream through L at SI. DI is the vector, AX the
// offset in it of the current strip, DX that of the tail, and BX that of the
// end of the strip's full tiles.

#define LOAD_ARGUMENTS(vector, l, pivotStrips) \
	MOVQ vector, DI; \
	MOVQ l, SI; \
	MOVQ pivotStrips, DX; \
	SHLQ $5, DX

#define FIND_FULL_TILES \
	MOVQ    AX, BX; \
	CMPQ    AX, DX; \
	CMOVQGT DX, BX

// func substituteForwardAVX2(v, l []float64, pivotStrips int)
TEXT ·substituteForwardAVX2(SB), NOSPLIT, $0-56
	LOAD_ARGUMENTS(v_base+0(FP), l_base+24(FP), pivotStrips+48(FP))
	MOVQ v_len+8(FP), R8
	SHLQ $3, R8
	XORQ AX, AX
	JMP  next

strip:
	FIND_FULL_TILES
	VMOVUPD (DI)(AX*1), Y0
	VXORPD  Y1, Y1, Y1
	VXORPD  Y2, Y2, Y2
	VXORPD  Y3, Y3, Y3
	XORQ    CX, CX
	TESTQ   BX, BX
	JZ      diagonal

tile:
	PREFETCHT0   2048(SI)
	PREFETCHT0   2112(SI)
	VBROADCASTSD (DI)(CX*1), Y4
	VBROADCASTSD 8(DI)(CX*1), Y5
	VBROADCASTSD 16(DI)(CX*1), Y6
	VBROADCASTSD 24(DI)(CX*1), Y7
	VFNMADD231PD (SI), Y4, Y0
	VFNMADD231PD 32(SI), Y5, Y1
	VFNMADD231PD 64(SI), Y6, Y2
	VFNMADD231PD 96(SI), Y7, Y3
	ADDQ         $128, SI
	ADDQ         $32, CX
	CMPQ         CX, BX
	JLT          tile

	VADDPD Y1, Y0, Y0
	VADDPD Y3, Y2, Y2
	VADDPD Y2, Y0, Y0
	CMPQ   AX, DX
	JGE    store

diagonal:
	// The tile is zero on and above its diagonal.
	VPERMPD      $0x00, Y0, Y4
	VFNMADD231PD (SI), Y4, Y0
	VPERMPD      $0x55, Y0, Y4
	VFNMADD231PD 32(SI), Y4, Y0
	VPERMPD      $0xaa, Y0, Y4
	VFNMADD231PD 64(SI), Y4, Y0
	ADDQ         $128, SI

store:
	VMOVUPD Y0, (DI)(AX*1)
	ADDQ    $32, AX

next:
	CMPQ AX, R8
	JLT  strip
	VZEROUPPER
	RET

// func substituteBackwardAVX2(v, l []float64, pivotStrips int)
TEXT ·substituteBackwardAVX2(SB), NOSPLIT, $0-56
	LOAD_ARGUMENTS(v_base+0(FP), l_base+24(FP), pivotStrips+48(FP))
	MOVQ l_len+32(FP), AX
	LEAQ (SI)(AX*8), SI
	MOVQ v_len+8(FP), AX
	SHLQ $3, AX
	JMP  next

diagonal:
	SUBQ         $128, SI
	VMOVSD       (DI)(AX*1), X0
	VMOVSD       8(DI)(AX*1), X1
	VMOVSD       16(DI)(AX*1), X2
	VMOVSD       24(DI)(AX*1), X3
	VFNMADD231SD 88(SI), X3, X2
	VFNMADD231SD 56(SI), X3, X1
	VFNMADD231SD 24(SI), X3, X0
	VFNMADD231SD 48(SI), X2, X1
	VFNMADD231SD 16(SI), X2, X0
	VFNMADD231SD 8(SI), X1, X0
	VUNPCKLPD    X1, X0, X0
	VUNPCKLPD    X3, X2, X2
	VINSERTF128  $1, X2, Y0, Y0
	VMOVUPD      Y0, (DI)(AX*1)
	TESTQ        BX, BX
	JZ           next

tile:
	SUBQ       $128, SI
	PREFETCHT0 -2048(SI)
	PREFETCHT0 -2112(SI)
	VMULPD     (SI), Y0, Y1
	VMULPD     32(SI), Y0, Y2
	VMULPD     64(SI), Y0, Y3
	VMULPD     96(SI), Y0, Y4
	VHADDPD    Y2, Y1, Y1
	VHADDPD    Y4, Y3, Y3
	VPERM2F128 $0x21, Y3, Y1, Y2
	VBLENDPD   $0x0c, Y3, Y1, Y1
	VADDPD     Y2, Y1, Y1
	VMOVUPD    -32(DI)(BX*1), Y2
	VSUBPD     Y1, Y2, Y2
	VMOVUPD    Y2, -32(DI)(BX*1)
	SUBQ       $32, BX
	JNZ        tile

next:
	SUBQ    $32, AX
	JLT     done
	FIND_FULL_TILES
	CMPQ    AX, DX
	JLT     diagonal
	VMOVUPD (DI)(AX*1), Y0
	JMP     tile

done:
	VZEROUPPER
	RET
