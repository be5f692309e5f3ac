package shop;

public class RefundRefusedException extends Exception {
  public RefundRefusedException(String reason) {
    super(reason);
  }
}
