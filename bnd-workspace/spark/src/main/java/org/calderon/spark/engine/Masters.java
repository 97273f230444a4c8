package org.calderon.spark.engine;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.concurrent.TimeoutException;
import org.apache.spark.SecurityManager;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.rpc.RpcAddress;
import org.apache.spark.rpc.RpcEnv;
import scala.Option;

/** Tries a standalone master first. Spark itself would try for a minute, and then not say what was wrong. */
final class Masters {
    private static final String SCHEME = "spark://";
    private static final int CONNECT_MILLISECONDS = 5000;

    private Masters() {}

    /** Throws an {@link IllegalArgumentException} of two lines, the problem and the fix, unless a master answers. */
    static void require(String url, SparkConf conf) {
        if (!url.startsWith(SCHEME)) {
            return;
        }
        String fault = "";
        for (String master : url.substring(SCHEME.length()).split(",", -1)) {
            fault = fault(master, conf);
            if (fault.isEmpty()) {
                return;
            }
        }
        throw new IllegalArgumentException(fault);
    }

    private static String fault(String master, SparkConf conf) {
        int colon = master.lastIndexOf(':');
        if (!master.matches("[^/]+:\\d{1,5}") || Integer.parseInt(master.substring(colon + 1)) > 65535) {
            return "this is no address of a master\nWrite spark://HOST:PORT, where the port is usually 7077";
        }
        RpcAddress address = new RpcAddress(master.substring(0, colon), Integer.parseInt(master.substring(colon + 1)));
        try (Socket socket = new Socket()) {
            socket.connect(new InetSocketAddress(address.host(), address.port()), CONNECT_MILLISECONDS);
        } catch (IOException e) {
            return "the master cannot be reached (" + Engine.reason(e)
                    + ")\nCheck that it is running, and that its log names this host and port";
        }
        try {
            greet(address, conf.clone().set("spark.rpc.lookupTimeout", "15s"));
            return "";
        } catch (LinkageError e) {
            // These calls are internal to Spark. In a version without them, Spark makes its own attempts.
            return "";
        } catch (SparkException | TimeoutException | RuntimeException e) {
            return "the master did not let this driver in (" + Engine.reason(e)
                    + ")\nCheck the port, and that spark.authenticate and spark.authenticate.secret in"
                    + " spark-defaults.conf are those of the cluster";
        }
    }

    private static void greet(RpcAddress address, SparkConf conf) throws SparkException, TimeoutException {
        SecurityManager security =
                new SecurityManager(conf, Option.empty(), SecurityManager.$lessinit$greater$default$3());
        RpcEnv client = RpcEnv.create("calderon", "localhost", 0, conf, security, true);
        try {
            client.setupEndpointRef(address, "Master");
        } finally {
            client.shutdown();
        }
    }
}
