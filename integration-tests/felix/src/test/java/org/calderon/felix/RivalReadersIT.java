package org.calderon.felix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.calderon.api.Settings;
import org.calderon.api.io.Content;
import org.calderon.api.io.InputFile;
import org.calderon.api.io.MeshFile;
import org.calderon.api.io.Reader;
import org.calderon.api.result.Result;
import org.calderon.pipeline.Request;
import org.calderon.testing.Checkout;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** Wherever a file is read, {@code reader.use} chooses between two readers that claim it. */
public class RivalReadersIT extends OnFelix {
    private static final Path MESH = Checkout.path("bundles/readers/format-gmsh/src/test/resources/brick-41.msh");

    private ServiceRegistration<Reader> rival;

    @Before
    public void addARivalOfGmsh() {
        Reader gmsh = service(Reader.class, "(name=gmsh)");
        Reader reader = new Reader() {
            @Override
            public boolean recognizes(InputFile file) {
                return gmsh.recognizes(file);
            }

            @Override
            public Content read(InputFile file, Settings settings) {
                throw file.error("", "the rival was asked", "Nothing");
            }
        };
        rival = context.registerService(Reader.class, reader, FrameworkUtil.asDictionary(Map.of("name", "rival")));
    }

    @After
    public void removeIt() {
        rival.unregister();
    }

    @Test
    public void inspectObeys() {
        assertThatThrownBy(() -> pipeline().inspect(MESH)).hasMessageContainingAll("gmsh and rival", "reader.use");
        assertThatThrownBy(() -> inspect("rival")).hasMessageContaining("the rival was asked");
        assertThat(inspect("gmsh")).isInstanceOf(MeshFile.class);
    }

    @Test
    public void aStudysMeshFileObeys() {
        assertThatThrownBy(this::simulate).hasMessageContainingAll("gmsh and rival", "reader.use");
        assertThatThrownBy(() -> simulate("reader.use=rival")).hasMessageContaining("the rival was asked");
        assertThat(simulate("reader.use=gmsh").predicted()).isNotEmpty();
    }

    private Content inspect(String reader) {
        return pipeline().inspect(MESH, List.of(new Request.Assignment("reader.use", reader, "--set")));
    }

    private Result simulate(String... settings) {
        String study = "model.use = 'cem'\ntruth.conductivity = 1\nprotocol.excitation = 'trigonometric'\nmesh.file = '"
                + MESH + "'\n";
        Request given = request("", settings);
        Request.Memory memory = new Request.Memory(Optional.of(study), Optional.empty(), Optional.empty());
        return pipeline()
                .simulate(new Request(Optional.empty(), given.overrides(), Optional.empty(), memory), new Silence());
    }
}
