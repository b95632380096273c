; statement: lem:extend
; Lemma 4(b) in any dimension: e has a supporting plane at every z, with slope g + (lz - gz + weight) theta.
; px, pz are the overshoots of x, z and lx, lz the losses at their actions xk, zk. g is a subgradient of the loss at zk,
; with gx = <g, xk> and gz = <g, zk>. theta is a subgradient of the overshoot at z, with rise = <theta, x - z>.
; The loss's supporting plane is at most 1 at zk / (1 - eps), which is in K.
; Twin: the nudge has weight 1/2, not 1/eps.
(set-logic QF_NRA)
(declare-const eps Real) (declare-const weight Real) (declare-const gz Real) (declare-const lz Real)
(declare-const gx Real) (declare-const lx Real) (declare-const pz Real) (declare-const px Real)
(declare-const rise Real)
(define-fun e ((p Real) (l Real)) Real (+ (* p l) (* weight (- p 1))))

(define-fun given () Bool (and (< 0 eps 0.5) (>= px 1) (>= pz 1) (>= px (+ pz rise))
  (>= lz 0) (>= lx (+ lz (- gx gz))) (<= (+ lz (- (/ gz (- 1 eps)) gz)) 1)))
(define-fun key () Bool (= (* weight eps) 1))
(define-fun weakened () Bool (or key (= weight 0.5)))
(define-fun claim () Bool (>= (e px lx) (+ (e pz lz) (- (* px gx) (* pz gz)) (* (+ (- lz gz) weight) rise))))

(assert (and given key (not claim)))
(check-sat)
