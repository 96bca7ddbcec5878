package org.trunkline.itests.sip;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trunkline.itests.Shared;
import org.trunkline.itests.Trunkline;

/** {@code export --tls}, in real proxies. */
class ProxyTlsIT {
    private static final String PASSWORD = "of-this-test";

    @TempDir
    Path folder;

    @Test
    void aSipsCallHasTlsOnEveryHop() throws IOException, GeneralSecurityException {
        Shared.require(Files.exists(Path.of("/usr/share/doc/kamailio-tls-modules")), "Debian's kamailio-tls-modules");
        SSLContext tls = newCertificate();
        try (ProxyNetwork network = new ProxyNetwork(
                folder,
                Trunkline.example("four-switch.json"),
                ProxyNetwork.RESOURCES.resolve("four-switch.design.json"),
                "--tls",
                "--peer-transport",
                "tls")) {
            network.define("TLS_CERTIFICATE", folder.resolve("certificate.pem"));
            network.define("TLS_AUTHORITIES", folder.resolve("certificate.pem"));
            network.define("TLS_KEY", folder.resolve("key.pem"));
            network.start("Amsterdam", "Brussels");
            Phone gateway = network.phone(network.inSubnet("2:5080"), "tls", tls);

            Phone.Dialog call = network.phone(network.inSubnet("1:5090"), "tls", tls)
                    .call(network.inSubnet("1:5061"), "sips:+3225550100@x");

            assertThat(List.of(call.status(), call.hangUp())).containsOnly(200);
            assertThat(gateway.invites.get(0).uri()).startsWith("sips:+3225550100@");
            assertThat(gateway.invites.get(0).headers("Via")).hasSize(3).allMatch(via -> via.startsWith("SIP/2.0/TLS"));
        }
    }

    /** One for all parties, which is its own authority. */
    private SSLContext newCertificate() throws IOException, GeneralSecurityException {
        openssl("req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=test -keyout key.pem -out certificate.pem");
        openssl("pkcs12 -export -in certificate.pem -inkey key.pem -out keys.p12 -passout pass:" + PASSWORD);
        KeyStore store = KeyStore.getInstance(folder.resolve("keys.p12").toFile(), PASSWORD.toCharArray());
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(store, PASSWORD.toCharArray());
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(store);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        return context;
    }

    private void openssl(String arguments) {
        Trunkline.finish(new ProcessBuilder(("openssl " + arguments).split(" ", -1)).directory(folder.toFile()))
                .expect(0);
    }
}
