// assume: stable
import java.net.Socket;
import java.util.concurrent.Callable;

class Reading {
  void watch(Socket socket) {
    Callable<Integer> waiting = () -> socket.getInputStream().available(); // skip: changing-receiver
    Callable<String> host = socket.getInetAddress()::getHostName;
  }
}
