package org.exoplatform.services.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.exoplatform.container.component.ThreadContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ConversationStateTest {
    @AfterEach
    void end() {
        ConversationState.setCurrent(null);
    }

    @Test
    void codeMakesAnIdentityOfItsOwn() {
        var job = new Identity("job", List.of(new MembershipEntry("/staff", "editor")), List.of("users"));

        assertThat(job.getUserId()).isEqualTo("job");
        assertThat(job.isMemberOf("/staff", "editor")).isTrue();
        assertThat(job.isMemberOf("/staff", "manager")).isFalse();
        assertThat(job.getRoles()).containsExactly("users");
        assertThat(new Identity(IdentityConstants.ANONIM).user()).isNull();
    }

    @Test
    void aStoredStateIsCurrentFromPushToRestore() {
        var first = new ConversationState(new Identity("ann"));
        var second = new ConversationState(new Identity("bob"));
        ThreadContext context = first.getThreadContext();
        ConversationState.setCurrent(first);
        context.store();
        ConversationState.setCurrent(second);

        context.push();
        assertThat(ConversationState.getCurrent()).isSameAs(first);
        context.restore();
        assertThat(ConversationState.getCurrent()).isSameAs(second);
    }
}
